"""Reads the rows as JSON from standard input, and prints the port on which it serves them."""

import json
import sys
from wsgiref.simple_server import WSGIRequestHandler, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    USE_TZ=True,
    TIME_ZONE="UTC",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
)
django.setup()

import django_filters
import graphene
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.urls import path
from graphene_django import DjangoObjectType
from graphene_django.filter import DjangoFilterConnectionField
from graphene_django.views import GraphQLView


class Product(models.Model):
    num = models.IntegerField(primary_key=True)
    name = models.TextField()
    note = models.TextField(null=True)
    price = models.FloatField(null=True)
    stock = models.IntegerField()
    active = models.BooleanField()
    status = models.TextField(choices=[(name, name) for name in ["draft", "live", "gone"]])
    listed_at = models.DateTimeField()

    class Meta:
        app_label = "shop"


class ProductFilter(django_filters.FilterSet):
    title = django_filters.CharFilter(field_name="name", lookup_expr="istartswith")
    order_by = django_filters.OrderingFilter(fields=["num", "name", "price", "stock", "listed_at"])

    class Meta:
        model = Product
        fields = {
            "name": ["exact", "icontains", "contains"],
            "note": ["exact", "isnull"],
            "price": ["lt", "gte", "isnull"],
            "stock": ["exact", "in", "gt", "lte"],
            "active": ["exact"],
            "status": ["exact"],
            "listed_at": ["gte", "lt"],
        }


class ProductNode(DjangoObjectType):
    class Meta:
        model = Product
        interfaces = [graphene.relay.Node]
        filterset_class = ProductFilter

        class connection_class(graphene.relay.Connection):
            total_count = graphene.Int(resolver=lambda page, _: page.length)

            class Meta:
                abstract = True


class Query(graphene.ObjectType):
    products = DjangoFilterConnectionField(ProductNode)


class QuietHandler(WSGIRequestHandler):
    def log_message(self, *_):
        pass


urlpatterns = [path("graphql", GraphQLView.as_view(schema=graphene.Schema(query=Query)))]

with connection.schema_editor() as editor:
    editor.create_model(Product)
for row in json.load(sys.stdin)["products"]:
    Product.objects.create(listed_at=row.pop("listedAt"), status=row.pop("status").lower(), **row)

server = make_server("127.0.0.1", 0, get_wsgi_application(), handler_class=QuietHandler)
print(server.server_port, flush=True)
server.serve_forever()
