// Reads a font's kerning from its GPOS table, for scripts/build-fonts.js.

/**
 * The kerning between the glyphs with these ids. Glyphs that kern alike share a class: a pair is
 * moved apart by `kerning[classesAsLeft[left]][classesAsRight[right]]` font units.
 */
export function kerningClasses(font, ids) {
  const pairs = kerningOfPairs(font);
  const between = (left, right) => pairs[left * font.numGlyphs + right];
  const asLeft = classify(ids, (left) => ids.map((right) => between(left, right)).join());
  const asRight = classify(ids, (right) => ids.map((left) => between(left, right)).join());
  return {
    classesAsLeft: asLeft.classes,
    classesAsRight: asRight.classes,
    kerning: asLeft.examples.map((left) => asRight.examples.map((right) => between(left, right))),
  };
}

/** Each id's class, and one id of each class. Ids with the same key share a class. */
function classify(ids, keyOf) {
  const keys = ids.map(keyOf);
  const distinct = [...new Set(keys)];
  return {
    classes: keys.map((key) => distinct.indexOf(key)),
    examples: distinct.map((key) => ids[keys.indexOf(key)]),
  };
}

/** A square table of every pair. Lookups add up, and in each the first subtable with the pair wins. */
function kerningOfPairs({ GPOS, numGlyphs }) {
  const total = new Int16Array(numGlyphs ** 2);
  const { feature } = GPOS.featureList.find(({ tag }) => tag === "kern");
  for (const index of feature.lookupListIndexes) {
    const isSet = new Uint8Array(total.length);
    for (const subtable of GPOS.lookupList.get(index).subTables) {
      forEachPair(subtable.extension ?? subtable, numGlyphs, (left, right, { value1 }) => {
        const pair = left * numGlyphs + right;
        if (!isSet[pair]) total[pair] += value1.xAdvance;
        isSet[pair] = 1;
      });
    }
  }
  return total;
}

/** A subtable of version 1 lists pairs of glyphs, and one of version 2 pairs of classes. */
function forEachPair(subtable, glyphCount, visit) {
  const lefts = subtable.coverage.glyphs ?? subtable.coverage.rangeRecords.flatMap(idsInRange);
  if (subtable.version === 1) {
    for (const [i, left] of lefts.entries()) {
      for (const pair of subtable.pairSets.get(i)) visit(left, pair.secondGlyph, pair);
    }
    return;
  }
  const leftClasses = classesOf(subtable.classDef1, glyphCount);
  const rightClasses = classesOf(subtable.classDef2, glyphCount);
  for (const left of lefts) {
    const row = subtable.classRecords.get(leftClasses[left]).toArray();
    rightClasses.forEach((rightClass, right) => visit(left, right, row[rightClass]));
  }
}

function classesOf({ classValueArray, startGlyph, classRangeRecord = [] }, glyphCount) {
  const classes = new Uint16Array(glyphCount);
  if (classValueArray) classes.set(classValueArray, startGlyph);
  for (const range of classRangeRecord) classes.fill(range.class, range.start, range.end + 1);
  return classes;
}

function idsInRange({ start, end }) {
  return Array.from({ length: end - start + 1 }, (_, i) => start + i);
}
