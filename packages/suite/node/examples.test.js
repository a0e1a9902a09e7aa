import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createWriteStream, readdirSync, readFileSync } from 'node:fs'
import { link, writeFile } from 'node:fs/promises'
import { connect } from 'node:net'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, it, vi } from 'vitest'
import { filesOfSize, listFiles } from '../../../examples/01-folder/folder.js'
import { findFreePort } from '../../tools/redis-server.mjs'
import { openPage } from '../support/chromium.js'
import { createFolder, ROOT, run, start } from '../support/scripts.js'

const example = (path, args, cwd) =>
  start(process.execPath, [join(ROOT, 'examples', path), ...args], { cwd })
const sha256 = (text) => createHash('sha256').update(text).digest('hex')

describe('the folder example', () => {
  it('prints the totals and the speed-up, and no bar into a pipe', async () => {
    const folder = createFolder({
      'a.txt': 'a'.repeat(2_000_000),
      'sub dir/é.txt': 'b',
      'sub dir/empty': '',
    })
    const output = await run('npm', ['start', '--prefix', ROOT, '--', '.'], { cwd: folder })
    expect(output).toMatch(/Files +3\nSize +2.00 MB, compressed 0.00 MB[\s\S]*Speed-up +\d+\.\d\d×/)
    expect(output).not.toMatch(/[\r█░%]/)
    expect(output).toContain(sha256(['a'.repeat(2_000_000), '', 'b'].map(sha256).join('')))
  })

  it('draws a progress bar on a terminal, and wipes it', async () => {
    const folder = createFolder(Object.fromEntries([...'abcdefgh'].map((name) => [name, name])))
    const output = await run(process.execPath, [
      '--import=data:text/javascript,process.stdout.isTTY=true',
      join(ROOT, 'examples/01-folder/main.js'),
      folder,
    ])
    expect(output).toMatch(/\rOne thread +█{15}░{15} 50%.*\rCluster +[█░]{30} \d+%/s)
    expect(output).toContain('\r\x1b[K\nFiles')
  })

  // Node cannot open a name that is not UTF-8 by its string, even as root. Only Linux allows one.
  it.runIf(process.platform === 'linux')(
    'reports an unreadable file and leaves it out',
    async () => {
      const folder = createFolder({ a: 'a', z: 'z' })
      await writeFile(Buffer.concat([Buffer.from(join(folder, 'm')), Buffer.of(0xff)]), 'm')
      const { code, stdout, stderr } = await example('01-folder/main.js', [folder]).done
      expect([code, stderr]).toEqual([0, expect.stringMatching(/^Left out: ENOENT.*\n$/)])
      expect(stdout).toContain(sha256(['a', 'z'].map(sha256).join('')))
    },
  )

  it('takes an empty folder', async () => {
    const { code, stdout } = await example('01-folder/main.js', [createFolder()]).done
    expect([code, stdout]).toEqual([0, expect.stringMatching(/Files +0\n/)])
  })

  it('picks files by size for its default, and none of them twice', async () => {
    const folder = createFolder({ a: 'a', empty: '', large: 'large', z: 'z' })
    await link(join(folder, 'a'), join(folder, 'b'))
    expect(filesOfSize(listFiles(folder), 1, 4)).toEqual([join(folder, 'a'), join(folder, 'z')])
  })

  it('says so when it is given no folder', async () => {
    const { code, stderr } = await example('01-folder/main.js', ['/no/such/folder']).done
    expect([code, stderr]).toEqual([1, expect.stringContaining('is not a folder')])
  })
})

describe('the stream example', () => {
  const filter = (cwd, input = 'in') =>
    example('02-stream-a-file/main.js', [input, 'out', 'level=error'], cwd)
  const LINES = '{"level":"error","text":"é"}\r\n\r\n{"level":"info"}'

  it('filters a large file', async () => {
    const log = await run(process.execPath, [
      join(ROOT, 'examples/02-stream-a-file/sample.js'),
      '50000',
    ])
    const folder = createFolder({ in: log })
    expect((await filter(folder).done).stdout).toContain('10000 lines kept')
    expect(readFileSync(join(folder, 'out'), 'utf8')).toBe(
      `${log.match(/.*"error".*/g).join('\n')}\n`,
    )
  })

  it.each(['utf8', 'utf16le'])('reads %s with a byte-order mark and CRLF', async (encoding) => {
    const folder = createFolder({ in: Buffer.from(`\ufeff${LINES}`, encoding) })
    await filter(folder).done
    expect(readFileSync(join(folder, 'out'), 'utf8')).toBe('{"level":"error","text":"é"}\n')
  })

  it.each([
    [{ in: '{}\nnot json\n' }, 'Line 2 is not JSON'],
    [{ in: Buffer.from(LINES, 'latin1') }, 'is not UTF-8'],
    [{ in: LINES, out: 'precious' }, 'out exists'],
    [{}, 'ENOENT'],
  ])('leaves the folder as it was after a failure (%#)', async (files, message) => {
    const folder = createFolder(files)
    const { code, stderr } = await filter(folder).done
    expect([code, stderr, readdirSync(folder)]).toEqual([
      1,
      expect.stringContaining(message),
      Object.keys(files),
    ])
  })

  it('stops cleanly on Ctrl-C', async () => {
    const folder = createFolder()
    execFileSync('mkfifo', [join(folder, 'in')])
    const { child, done, printed } = filter(folder)
    // More than the pipe and the stream's credit can hold, so the worker is at work by the end.
    const input = createWriteStream(join(folder, 'in')).on('error', () => {})
    await new Promise((resolve) => input.write('{"level":"error"}\n'.repeat(500_000), resolve))
    child.kill('SIGINT')
    await printed(/cleaned up/)
    input.end()
    expect(await done).toMatchObject({ code: 130, stderr: 'Stopped. No output was written.\n' })
    expect(readdirSync(folder)).toEqual(['in'])
  })
})

describe('the image example', () => {
  it('filters while the page animates, and can be cancelled', { timeout: 120_000 }, async () => {
    const [url] = await example('03-image-filters/serve.js', []).printed(/http:\S+/)
    const { page, complaints } = await openPage(url)
    const picture = () =>
      page.evaluate(() => document.querySelector('canvas').toDataURL()).then(sha256)
    await page.getByText('Ready.').waitFor()
    const original = await picture()

    await page.click('#run')
    await page.locator('li.busy').first().waitFor()
    const angle = await page.evaluate(() => window.spinner.style.rotate)
    await page.waitForFunction(
      (before) => window.spinner.style.rotate !== before && window.progress.value > 0,
      angle,
    )
    await page.evaluate(() => window.cancel.click())
    await page.getByText(/Cancelled after \d+ tiles/).waitFor()
    expect(await picture()).toBe(original)

    await page.uncheck('[value=paint]')
    await page.click('#run')
    await page.getByText(/Done in/).waitFor({ timeout: 100_000 })
    expect(await picture()).not.toBe(original)
    await page.getByLabel(/Timeline: [1-9]\d* tasks .* 0 queued/).waitFor()
    // At a phone's width the timeline is drawn anew, and not shrunk.
    await page.setViewportSize({ width: 360, height: 740 })
    await page.waitForFunction(() => {
      const { width, clientWidth } = window.timeline
      return width === clientWidth && document.documentElement.scrollWidth <= 360
    })
    expect([await page.evaluate(() => window.progress.position), complaints]).toEqual([1, []])
  })
})

describe('the lint rule example', () => {
  const folder = join(ROOT, 'examples/05-lint-rule')
  const eslint = (cwd, ...flags) =>
    example(
      '05-lint-rule/node_modules/eslint/bin/eslint.js',
      ['--config', join(folder, 'eslint.config.js'), ...flags],
      cwd,
    ).done

  it("reports and fixes by the project's Prettier settings", { timeout: 120_000 }, async () => {
    const project = createFolder({
      '.prettierrc': '{ "semi": false }',
      'neat.js': 'let a = 1\n',
      'untidy.js': 'let a = 1\nlet b  =  [2];\n',
    })
    const { code, stdout } = await eslint(project)
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/untidy.js\n +2:7 .*\n\n.* 1 problem/),
    ])
    expect(await eslint(project, '--fix')).toEqual({ code: 0, stdout: '', stderr: '' })
    expect(readFileSync(join(project, 'untidy.js'), 'utf8')).toBe('let a = 1\nlet b = [2]\n')
  })
})

it('the server example answers, refuses bad input, and finishes an open request on SIGTERM', async () => {
  const port = await findFreePort()
  const server = start(process.execPath, [join(ROOT, 'examples/06-http-server/server.js')], {
    env: { PORT: port },
  })
  const [url] = await server.printed(/http:\S+/)
  const socket = connect(port, '127.0.0.1')
  await once(socket, 'connect')
  socket.write('GET /?text=late&zeros=2 HTTP/1.1\r\nHost: localhost\r\n')
  const { nonce, hash } = await (await fetch(url)).json()
  expect([hash, hash.slice(0, 4)]).toEqual([sha256(`hello:${nonce}`), '0000'])
  expect((await fetch(`${url}0`)).status).toBe(400)
  server.child.kill('SIGTERM')
  await server.printed(/Finishing/)
  socket.write('\r\n')
  expect(await text(socket)).toMatch(/^HTTP\/1.1 200 .*"hash":"00/s)
  expect(await server.done).toMatchObject({ code: 0, stderr: '' })
})

it('the server example reloads safely, turns away the noisy tenant, and has metrics', async () => {
  const blocklist = join(createFolder({ list: 'bad\r\n' }), 'list')
  const server = start(process.execPath, [join(ROOT, 'examples/06-http-server/server.js')], {
    env: { PORT: await findFreePort(), BLOCKLIST: blocklist, MAX_QUEUE: 4 },
  })
  const [origin] = await server.printed(/http:\/\/[^/]+/)
  const ask = (query, options) => fetch(`${origin}/?${query}`, options).then(({ status }) => status)
  const statuses = () => Promise.all(['bad', 'worse'].map((text) => ask(`zeros=1&text=${text}`)))
  const reload = async (text, pattern) => {
    await writeFile(blocklist, text)
    server.child.kill('SIGHUP')
    await server.printed(pattern)
  }
  expect(await statuses()).toEqual([403, 200])
  await reload('', /Not reloaded: .*The blocklist is empty/)
  expect(await statuses()).toEqual([403, 200])
  await reload('worse\nworst', /Reloaded 2 texts/)
  expect(await statuses()).toEqual([200, 403])

  const leaving = new AbortController()
  const options = { signal: leaving.signal, headers: { 'x-tenant': 'noisy' } }
  // Six zeros take this text many millions of hashes.
  const noisy = Array.from({ length: availableParallelism() + 6 }, () =>
    ask('zeros=6&text=hello', options).catch(() => 'left'),
  )
  const refusals = () =>
    fetch(`${origin}/metrics`)
      .then((response) => response.text())
      .then((text) => +text.match(/"refused"} (\d+)/)[1])
  await vi.waitUntil(async () => (await refusals()) === 2, { timeout: 20_000 })
  const quiet = ask('zeros=1', { headers: { 'x-tenant': 'quiet' } })
  await vi.waitUntil(async () => (await refusals()) === 3, { timeout: 20_000 })
  leaving.abort()
  expect(await quiet).toBe(200)
  expect(await Promise.all(noisy)).toContain(503)
  expect(await (await fetch(`${origin}/metrics`)).text()).toMatch(
    /pool_exits_total{reason="failedToStart"} [1-9]/,
  )
})
