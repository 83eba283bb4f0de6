import { run } from 'argloom';
import './app.js';

await run();
