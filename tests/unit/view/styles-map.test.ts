import { describe, expect, it } from 'vitest';
import { marginRules } from '../../../shared/view/styles/box-rules.ts';
import { StylesMap } from '../../../shared/view/styles/styles-map.ts';

const stylesOf = (text) => new StylesMap().setTo(text);

describe('StylesMap', () => {
  it.each([
    ['Z-Index: 2; color : teal', 'color:teal;z-index:2;'],
    [
      'content: "a;b"; background-image: url(data:image/png;base64,AA)',
      'background-image:url(data:image/png;base64,AA);content:"a;b";',
    ],
    ['/* a; b */ color: red;; broken; : x', 'color:red;'],
    ['padding: 4px 5px 4px 5px', 'padding:4px 5px;'],
    ['margin: calc(1px + 2em) 0', 'margin:calc(1px + 2em) 0;'],
    ['border: teal 3px double', 'border:3px double teal;'],
    ['border: 1px solid red; border: 2px', 'border-width:2px;'],
    ['margin: var(--gap); margin-top: 0', 'margin:var(--gap);margin-top:0;'],
    ['margin-top: 0; margin: 1px !important', 'margin:1px !important;'],
    ['background: url(a.png) 0 0 / cover', 'background:url(a.png) 0 0 / cover;'],
    ['background: gold; background: url(a.png)', 'background:url(a.png);'],
    ['--Gap: 1px', '--Gap:1px;'],
  ])('reads %s', (text, written) => {
    expect(stylesOf(text).toString()).toBe(written);
  });

  it('has a shorthand only while all its sides are set', () => {
    const styles = stylesOf('padding: 7px');
    expect([styles.has('padding'), styles.getAsString('padding-left'), styles.size]).toEqual([
      true,
      '7px',
      1,
    ]);
    styles.remove(['padding-left', 'padding-top']);
    expect(styles.has('padding')).toBe(false);
    expect(styles.getNormalized('padding')).toEqual({ right: '7px', bottom: '7px' });
    expect(styles.getStylesEntries()).toEqual([
      ['padding-right', '7px'],
      ['padding-bottom', '7px'],
    ]);
    expect(styles.getStyleNames(true)).toEqual(['padding', 'padding-right', 'padding-bottom']);
    styles.remove('padding');
    expect(styles.isEmpty).toBe(true);
  });

  it('removes a side of a border that is only partly set', () => {
    const styles = stylesOf('border-left-width: 1px; color: red');
    styles.remove('border-left');
    expect(styles.toString()).toBe('color:red;');
  });

  it('takes values by their parts', () => {
    const styles = new StylesMap();
    styles.set({ margin: { left: '1em' }, 'border-color': { top: 'navy' }, top: '0' });
    expect(styles.toString()).toBe('border-top-color:navy;margin-left:1em;top:0;');
    expect(styles.getNormalized()).toEqual({
      margin: { left: '1em' },
      border: { color: { top: 'navy' } },
      top: '0',
    });
  });

  it('knows only the shorthands it was given', () => {
    const styles = new StylesMap([marginRules]).setTo('margin: 1px; padding: 1px');
    expect([styles.has('margin-top'), styles.has('padding-top')]).toEqual([true, false]);
  });

  it('compares, merges and subtracts by longhands', () => {
    expect(
      stylesOf('margin: 0 1px').isSimilar(stylesOf('margin: 0; margin-left: 1px; margin-right: 1px')),
    ).toBe(true);
    expect(stylesOf('margin: 0').canMergeFrom(stylesOf('margin-top: 1px'))).toBe(false);
    expect(stylesOf('margin: 0').mergeFrom(stylesOf('top: 0')).toString()).toBe('margin:0;top:0;');
    expect(stylesOf('margin-top: 0; top: 0').subtract(stylesOf('margin-top: 0')).toString()).toBe('top:0;');
  });
});
