import 'plot-figure/editor';
import './register.js';
