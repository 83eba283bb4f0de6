import 'reflect-metadata';
import { main } from 'argloom/main';
import './program.js';

await main();
