import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import './styles/page.css';
import './styles/controls.css';
import './styles/code.css';
import './styles/explore.css';
import './styles/remote.css';

createRoot(document.getElementById('app')!).render(<App />);
