import { execFileSync } from 'node:child_process';

/** The browser, shell and packaging tests run what is in `dist`, so it is built once before them all. */
export default function build() {
  execFileSync(process.execPath, ['scripts/build.ts'], { stdio: 'inherit' });
}
