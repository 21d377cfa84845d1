import { EventEmitter } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';

/**
 * The part of Electron that the shell uses, holding it to the rules that Electron's documentation states.
 * It shows that the bundles load and are wired correctly. It cannot show that Electron behaves like this.
 */
export function standInElectron({
  firstInstance = true,
  displays = [{ id: 1, workArea: { x: 0, y: 0, width: 1920, height: 1040 } }],
} = {}) {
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
    reloads = 0;
    reload = () => this.reloads++;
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
    static fromWebContents = (contents) => seen.windows.find(({ webContents }) => webContents === contents);
    state = {
      bounds: { x: 100, y: 100, width: 1100, height: 560 },
      maximized: false,
      fullScreen: false,
      onTop: false,
    };
    #change(changes) {
      Object.assign(this.state, changes);
      this.emit('resize');
    }
    setBounds = (bounds) => this.#change({ bounds });
    maximize = () => this.#change({ maximized: true });
    unmaximize = () => this.#change({ maximized: false });
    setFullScreen = (fullScreen) => this.#change({ fullScreen });
    setAlwaysOnTop = (onTop) => this.#change({ onTop });
    getBounds = () => this.state.bounds;
    getNormalBounds = () => this.state.bounds;
    isMaximized = () => this.state.maximized;
    isFullScreen = () => this.state.fullScreen;
    isAlwaysOnTop = () => this.state.onTop;
    isDestroyed = () => this.webContents.destroyed;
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
    screen: Object.assign(new EventEmitter(), {
      getAllDisplays: only(true, 'screen', () => displays),
      getPrimaryDisplay: only(true, 'screen', () => displays[0]),
      getDisplayMatching: ({ x }) =>
        displays.find(({ workArea }) => x >= workArea.x && x < workArea.x + workArea.width) ?? displays[0],
    }),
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
