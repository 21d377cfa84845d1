import type { Catalogue } from './catalogue.ts';

export const LAUNCHER = {
  'launcher.serving': [
    'Nastawnia działa pod adresem {{url}} (Ctrl+C kończy)',
    'Nastawnia is running at {{url}} (Ctrl+C stops it)',
  ],
  'launcher.port-taken': [
    'Nie można nasłuchiwać na porcie {{port}} ({{detail}}).',
    'Cannot listen on port {{port}} ({{detail}}).',
  ],
  'launcher.not-built': [
    'Okna nie są zbudowane. Uruchom „npm run build”.',
    'The windows have not been built. Run “npm run build”.',
  ],
  'launcher.fetching': ['Pobieranie Electrona, jednorazowo…', 'Downloading Electron, this once…'],
  'launcher.fallback': [
    'Electron jest niedostępny: {{reason}}. Stanowisko otworzy się w przeglądarce.',
    'Electron is not available: {{reason}}. The workstation opens in a browser instead.',
  ],
  'launcher.no-display': ['brak ekranu graficznego', 'there is no graphical display'],
  'launcher.no-package': ['pakiet electron nie jest zainstalowany', 'the electron package is not installed'],
  'launcher.no-binary': [
    'nie udało się go pobrać (ponawia „npx install-electron”)',
    'it could not be downloaded (“npx install-electron” tries again)',
  ],
  'launcher.did-not-start': ['nie uruchomił się ({{detail}})', 'it did not start ({{detail}})'],
  'launcher.unsaved': [
    'Dyżur nie został zapisany. Zamknąć mimo to?',
    'The shift has not been saved. Close anyway?',
  ],
  'launcher.close': ['Zamknij', 'Close'],
  'launcher.stay': ['Wróć', 'Go back'],
  'launcher.replaces': [
    'Dyżur nie został zapisany. Wczytać inny mimo to?',
    'The shift has not been saved. Load another all the same?',
  ],
} as const satisfies Catalogue;
