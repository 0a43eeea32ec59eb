// Playwright drives only its own builds of Firefox and WebKit. These drive the ones that Debian ships.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../browser/support/browser.ts';

const size = { width: 1280, height: 900 };

async function firefox() {
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath: findFirefox(), defaultViewport: size });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (work, ...args) => page.evaluate(work, ...args),
    type: (text) => page.keyboard.type(text),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Speaks plain WebDriver, and needs a display. */
async function webkit() {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { stdio: 'ignore' });
  process.once('exit', () => driver.kill());

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }

  await expect(() => send('GET', '/status')).toPass({ timeout: 30_000 });
  const { sessionId } = await send('POST', '/session', { capabilities: {} });
  const command = (name, body) => send('POST', `/session/${sessionId}/${name}`, body);
  await command('window/rect', size);
  const keystrokes = (text) => [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
  return {
    goto: (url) => command('url', { url }),
    evaluate: (work, ...args) => command('execute/sync', { script: `return (${work})(...arguments)`, args }),
    type: (text) => command('actions', { actions: [{ type: 'key', id: 'keyboard', actions: keystrokes(text) }] }),
    close: () => send('DELETE', `/session/${sessionId}`).finally(() => driver.kill()),
  };
}

export const drivers = { Firefox: firefox, WebKit: webkit };
