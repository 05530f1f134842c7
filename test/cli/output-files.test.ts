/** What `-o` does to what it names. Links, pipes and devices are all made in the test's own folder. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { CLI, folderWith, nerode, shell } from '../support/cli.ts';

const FILES = { 't.csv': 'cat,dog\n', in: 'a cat\n' };
const NOBODY = 65534;
const isRoot = process.getuid?.() === 0;
const canBeNobody = isRoot && nerode(['--version'], { uid: NOBODY, gid: NOBODY }).status === 0;
if (!canBeNobody) console.warn('skipped, cannot run as another user: the owners of files');

const read = (cwd, name) => fs.readFileSync(join(cwd, name), 'utf8');

describe.skipIf(process.platform !== 'linux')('-o', () => {
  test.each([
    'ln -s /proc/self/fd/1 out; nerode replace t.csv in -o out >> log',
    'nerode replace t.csv in -o /proc/self/fd/3 3>> log',
    'nerode replace t.csv in -o log >> log',
  ])('appends to a file that is already open: %s', (command) => {
    const cwd = folderWith({ ...FILES, log: 'earlier\n' });
    expect(shell(`${command}; echo later >> log`, { cwd }).stderr).toBe('');
    expect(read(cwd, 'log')).toBe('earlier\na dog\nlater\n');
  });

  test('does not read what it writes through a descriptor', () => {
    const cwd = folderWith(FILES);
    expect(shell('nerode replace t.csv in -o /proc/self/fd/3 3>> in', { cwd }).stderr).toContain(
      'also the output',
    );
  });

  test('prints no summary into a matcher that goes to standard output', () => {
    const cwd = folderWith(FILES);
    const command = 'nerode compile --table t.csv -o /proc/self/fd/1 | nerode replace - in';
    expect(shell(command, { cwd }).stdout).toBe('a dog\n');
  });

  test('writes to a named pipe', () => {
    const command = 'mkfifo pipe; cat pipe & nerode replace t.csv in -o pipe; wait; test -p pipe';
    expect(shell(command, { cwd: folderWith(FILES) })).toEqual({ status: 0, stdout: 'a dog\n', stderr: '' });
  });

  test('follows a dangling link, to a name of 255 bytes', () => {
    const cwd = folderWith(FILES);
    const long = 'x'.repeat(255);
    fs.symlinkSync(long, join(cwd, 'link'));
    expect(nerode(['replace', 't.csv', 'in', '-o', 'link'], { cwd }).status).toBe(0);
    expect([fs.readlinkSync(join(cwd, 'link')), read(cwd, long)]).toEqual([long, 'a dog\n']);
  });

  test('says that other hard links keep the old content', () => {
    const cwd = folderWith(FILES);
    fs.linkSync(join(cwd, 'in'), join(cwd, 'other'));
    expect(nerode(['replace', 't.csv', 'in', '-o', 'in'], { cwd }).stderr).toContain('hard links');
    expect([read(cwd, 'in'), read(cwd, 'other')]).toEqual(['a dog\n', 'a cat\n']);
  });

  test.skipIf(!isRoot)('keeps the owner and the mode', () => {
    const cwd = folderWith(FILES);
    fs.chownSync(join(cwd, 'in'), NOBODY, NOBODY);
    fs.chmodSync(join(cwd, 'in'), 0o4700);
    nerode(['replace', 't.csv', 'in', '-o', 'in'], { cwd });
    expect(fs.statSync(join(cwd, 'in'))).toMatchObject({ uid: NOBODY, gid: NOBODY, mode: 0o104700 });
    expect(read(cwd, 'in')).toBe('a dog\n');
  });

  test.skipIf(!canBeNobody).each([
    [0, 0o666, 'owner'],
    [NOBODY, 0o444, 'Permission denied'],
  ])('as another user, leaves alone a file of user %i with mode %i', (owner, mode, cause) => {
    const cwd = folderWith(FILES);
    fs.chmodSync(cwd, 0o777);
    fs.chownSync(join(cwd, 'in'), owner, owner);
    fs.chmodSync(join(cwd, 'in'), mode);
    const { stderr } = nerode(['replace', 't.csv', 'in', '-o', 'in'], { cwd, uid: NOBODY, gid: NOBODY });
    expect(stderr).toContain(cause);
    expect([read(cwd, 'in'), fs.readdirSync(cwd).length]).toEqual(['a cat\n', 2]);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('leaves nothing behind after %s', async (signal) => {
    const cwd = folderWith(FILES);
    const child = spawn(process.execPath, [CLI, 'replace', 't.csv', '-o', 'in'], { cwd });
    child.stdin.write('cat\n');
    while (fs.readdirSync(cwd).length === 2) await setTimeout(10);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect([read(cwd, 'in'), fs.readdirSync(cwd).length]).toEqual(['a cat\n', 2]);
  });
});
