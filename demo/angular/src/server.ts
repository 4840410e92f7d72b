import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { App } from './app';

const page = await renderApplication(
  (context) => bootstrapApplication(App, { providers: [provideServerRendering()] }, context),
  { document: '<main id="app"></main>' },
);
console.log(page);
