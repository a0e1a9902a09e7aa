// Finds the programs that the tests drive, and installs them where it can. It never gives up
// quietly: a test run without its browser would prove nothing.

import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const PROGRAMS = {
  chromium: {
    setting: 'CHROMIUM_PATH',
    names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    debian: 'chromium',
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    names: ['firefox-esr', 'firefox'],
    places: ['/Applications/Firefox.app/Contents/MacOS/firefox'],
    debian: 'firefox-esr',
  },
  webkit: {
    setting: 'MINIBROWSER_PATH',
    names: ['MiniBrowser'],
    places: ['4.1', '4.0'].map((api) => `/usr/lib/x86_64-linux-gnu/webkit2gtk-${api}/MiniBrowser`),
    debian: 'webkit2gtk-driver',
  },
  xvfb: {
    setting: 'XVFB_PATH',
    names: ['Xvfb'],
    places: [],
    debian: 'xvfb',
  },
  wine: {
    setting: 'WINE_PATH',
    names: ['wine'],
    places: [],
    debian: 'wine wine64',
  },
  redis: {
    setting: 'REDIS_SERVER_PATH',
    names: ['redis-server'],
    places: [],
    debian: 'redis-server',
  },
  micromamba: {
    setting: 'MICROMAMBA_PATH',
    names: ['micromamba'],
    places: [],
  },
}

const onPath = (names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name)))

const installFromDebian = (names) => {
  if (!onPath(['apt-get']).some(existsSync)) return
  console.error(`Installing ${names} with apt-get.`)
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive']
  const install = ['install', '--yes', '--no-install-recommends', ...names.split(' ')]
  for (const args of [['update'], install]) {
    const [command, ...rest] = [
      ...asRoot,
      'env',
      'DEBIAN_FRONTEND=noninteractive',
      'apt-get',
      '-qq',
      ...args,
    ]
    spawnSync(command, rest, { stdio: ['ignore', 2, 2] })
  }
}

export const findProgram = (program) => {
  const { setting, names, places, debian } = PROGRAMS[program]
  const chosen = process.env[setting]
  if (chosen && !existsSync(chosen))
    throw new Error(`${setting} is ${chosen}, which does not exist.`)
  const find = () => chosen || [...onPath(names), ...places].find(existsSync)
  if (!find() && debian) installFromDebian(debian)
  if (find()) return find()
  throw new Error(
    `${names[0]} is not on PATH and could not be installed. Install it, or set ${setting} to its path.`,
  )
}

/** Keeps Chromium from calling home, which only slows it down. */
export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]
