/** Starts the web app. */
import '../../shared/render/page.css';
import '../../shared/render/embeds/embeds.css';
import '../../shared/site/controls.css';
import '../../shared/site/frame.css';
import '../../shared/site/tree.css';
import '../../shared/site/article.css';
import '../../shared/site/search.css';
import './app.css';
import { render } from 'preact';
import { App } from './app.tsx';
import { followLinks } from './router.ts';

followLinks();
render(<App />, document.getElementById('App') ?? document.body);
