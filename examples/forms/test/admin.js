// Runs in the page. It mounts one of ra-core's controllers at a time, on the guide's data provider.
import * as ra from 'ra-core';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { dataProvider } from '../src/dataProvider.recipe.js';
import { countFacet } from '../src/countFacet.recipe.js';

let root;

/** Keeps the latest result of a hook in `window.controller`. */
function mount(hook, ...args) {
  function Probe() {
    window.controller = ra[hook](...args);
    return null;
  }
  root?.unmount();
  window.controller = undefined;
  root = createRoot(document.createElement('div'));
  root.render(createElement(ra.CoreAdminContext, { dataProvider }, createElement(Probe)));
}

Object.assign(window, { mount, countFacet });
