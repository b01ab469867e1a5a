import { expect, test } from 'vitest'
import { COMMAND_IDS, commandForKey, COMMANDS, describeKeys, MENUS } from '@core/protocol/commands'

const press = (key, more = {}, where = {}) =>
  commandForKey(
    { key, code: '', ctrlKey: false, metaKey: false, shiftKey: false, altKey: false, ...more },
    { mac: false, typing: false, ...where },
  )

test('every command is in one menu, and no two share a key', () => {
  expect(Object.values(MENUS).flat(2).sort()).toEqual([...COMMAND_IDS].sort())
  const keys = COMMAND_IDS.flatMap((id) => COMMANDS[id].keys ?? [])
  expect(keys).toEqual([...new Set(keys)])
})

test('keys follow the system and the keyboard', () => {
  expect(press('S', { ctrlKey: true, shiftKey: true })).toBe('saveAs')
  expect(press('s', { metaKey: true }, { mac: true })).toBe('save')
  expect(press('s', { ctrlKey: true }, { mac: true })).toBeNull()
  expect(press('ы', { ctrlKey: true, code: 'KeyS' })).toBe('save')
  expect(press('0', { ctrlKey: true, shiftKey: true })).toBe('zoomFit')
  expect([describeKeys('saveAs', false), describeKeys('saveAs', true)]).toEqual(['Ctrl+Shift+S', '⇧⌘S'])
})

test('the Mac’s delete key removes a pin, and no key removes an item', () => {
  expect([press('Backspace', {}, { mac: true }), press('Delete')]).toEqual(['removePin', 'removePin'])
  expect(press('Backspace', {}, { mac: true, typing: true })).toBeNull()
  expect([describeKeys('removePin', true), COMMANDS.removeItem.keys]).toEqual(['⌫', undefined])
})

test.each([
  ['a German Mac', '[', { code: 'Digit5', altKey: true, metaKey: true }, true, 'rotateLeft'],
  ['a German Mac', ']', { code: 'Digit6', altKey: true }, true, 'brushLarger'],
  ['a French Mac', ']', { code: 'Minus', altKey: true, shiftKey: true, metaKey: true }, true, 'rotateRight'],
  ['a French Mac', 'à', { code: 'Digit0', metaKey: true }, true, 'zoomFit'],
  ['a French PC', '-', { code: 'Digit6', ctrlKey: true }, false, 'zoomOut'],
  ['German Windows, with AltGr', '[', { code: 'Digit8', altKey: true, ctrlKey: true }, false, 'brushSmaller'],
  ['German Linux, with Ctrl and AltGr', '[', { code: 'Digit8', ctrlKey: true }, false, 'rotateLeft'],
  ['Polish Windows, with AltGr', 'ś', { code: 'KeyS', altKey: true, ctrlKey: true }, false, null],
  ['Windows, with Alt for the menus', 'e', { code: 'KeyE', altKey: true }, false, null],
])('on %s, %s is read as it is typed', (_, key, more, mac, command) => {
  expect(press(key, more, { mac })).toBe(command)
})

test('a text field keeps its letters', () => {
  expect(press('l')).toBe('toolLock')
  expect(press('l', {}, { typing: true })).toBeNull()
  expect(press('[', { altKey: true, ctrlKey: true }, { typing: true })).toBeNull()
  expect(press('s', { ctrlKey: true }, { typing: true })).toBe('save')
})
