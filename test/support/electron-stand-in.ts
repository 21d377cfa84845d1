import { EventEmitter } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';

/**
 * The part of Electron that the shell uses, holding it to the rules that Electron's documentation states.
 * It shows that the bundles load and are wired correctly. It cannot show that Electron behaves like this.
 */
export function standInElectron({ firstInstance = true } = {}) {
  const seen = {
    windows: [],
    paths: {},
    schemes: [],
    questions: [],
    errors: [],
    menu: 'default',
    quit: false,
    answer: 1,
  };
  const readiness = Promise.withResolvers();
  let ready = false;
  const only =
    (wanted, name, work) =>
    (...args) => {
      if (ready !== wanted)
        throw new Error(`${name} may be used only ${wanted ? 'after' : 'before'} the app is ready`);
      return work(...args);
    };
  const ipcMain = new EventEmitter();

  class WebContents extends EventEmitter {
    ipcRenderer = new EventEmitter();
    destroyed = false;
    isDestroyed = () => this.destroyed;
    setWindowOpenHandler = (handler) => (this.open = (url) => handler({ url }));
    send(channel, message) {
      if (this.destroyed) throw new Error('Object has been destroyed');
      this.ipcRenderer.emit(channel, { sender: this.ipcRenderer }, structuredClone(message));
    }
  }

  class BrowserWindow extends EventEmitter {
    webContents = new WebContents();
    focused = 0;
    constructor(options) {
      super();
      only(true, 'BrowserWindow', () => seen.windows.push(this))();
      this.options = options;
    }
    maximize() {}
    isMinimized = () => false;
    focus = () => this.focused++;

    /** Runs the preload script as the sandbox would: CommonJS, with `electron` as its only module. */
    async loadURL(url) {
      this.url = url;
      this.page = {};
      const { ipcRenderer } = this.webContents;
      ipcRenderer.send = (channel, message) =>
        ipcMain.emit(
          channel,
          { sender: this.webContents, senderFrame: { url: this.url } },
          structuredClone(message),
        );
      const contextBridge = { exposeInMainWorld: (name, api) => (this.page[name] = api) };
      const require = (name) => {
        if (name !== 'electron') throw new Error(`module not found: ${name}`);
        return { contextBridge, ipcRenderer };
      };
      const { preload } = this.options.webPreferences;
      if (preload) runInNewContext(readFileSync(preload, 'utf8'), { require });
    }

    close() {
      let prevented = false;
      this.emit('close', { preventDefault: () => (prevented = true) });
      if (prevented) return;
      this.webContents.destroyed = true;
      this.webContents.emit('destroyed');
      this.emit('closed');
    }
  }

  const app = Object.assign(new EventEmitter(), {
    setPath: only(false, 'setPath', (name, path) => {
      if (!existsSync(path)) throw new Error('The directory does not exist');
      seen.paths[name] = path;
    }),
    requestSingleInstanceLock: () => firstInstance,
    whenReady: () => readiness.promise,
    getPreferredSystemLanguages: () => ['pl-PL', 'en'],
    exit: () => (seen.quit = true),
    quit() {
      seen.quit = true;
      app.emit('will-quit');
    },
  });
  const defaultSession = {
    setPermissionRequestHandler: only(true, 'session', (handler) => (seen.requestPermission = handler)),
    setPermissionCheckHandler: only(true, 'session', (handler) => (seen.checkPermission = handler)),
  };

  const electron = {
    app,
    BrowserWindow,
    ipcMain,
    session: { defaultSession },
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: (menu) => (seen.menu = menu) },
    dialog: {
      showErrorBox: (_title, text) => seen.errors.push(text),
      showMessageBoxSync: (_window, { message }) => (seen.questions.push(message), seen.answer),
    },
    net: { fetch: only(true, 'net.fetch', async (url) => new Response(readFileSync(fileURLToPath(url)))) },
    protocol: {
      registerSchemesAsPrivileged: only(false, 'registerSchemesAsPrivileged', (schemes) =>
        seen.schemes.push(...schemes),
      ),
      handle: only(
        true,
        'protocol.handle',
        (_scheme, handler) => (seen.fetch = async (url) => handler({ url })),
      ),
    },
  };
  const becomeReady = async () => {
    ready = true;
    readiness.resolve();
    await new Promise(setImmediate);
  };
  return { electron, seen, becomeReady };
}
