// The engine's public surface. Whatever is exported here keeps working in later releases; nothing else is promised.
export { Editor, type Command, type CommandState, type EditorOptions, type Feature } from './editor.ts';
export { EngineError } from './errors.ts';
export { createEditor, featuresOf } from './features/index.ts';
export type { DocumentFormat } from './formats.ts';
export type { JsonValue } from './json.ts';

export type { Attributes } from './model/attributes.ts';
export { ModelElement, type ElementJSON, type NodeJSON } from './model/element.ts';
export { ModelDocumentFragment } from './model/fragment.ts';
export type { LivePosition, LiveRange } from './model/live.ts';
export type { Marker } from './model/markers.ts';
export { Model, type ModelChange, type PostFixer } from './model/model.ts';
export type { ModelChild } from './model/node.ts';
export { operationFromJSON } from './model/operations/from-json.ts';
export type { Operation, OperationJSON } from './model/operations/operation.ts';
export { ModelPosition } from './model/position.ts';
export { ModelRange } from './model/range.ts';
export type { Snapshot } from './model/snapshot.ts';
export { ModelText, ModelTextProxy } from './model/text.ts';
export { ModelTreeWalker } from './model/tree-walker.ts';
export type { ModelWriter } from './model/writer.ts';

export { SchemaContext } from './schema/context.ts';
export type { SchemaItemDefinition } from './schema/definitions.ts';
export { Schema, type AttributeProperties } from './schema/schema.ts';

export { RegionSet } from './selection/region-set.ts';
export { Region } from './selection/region.ts';
export { RowSelection, type Cell } from './selection/row-selection.ts';
export { Row } from './selection/row.ts';
export { wordAt } from './selection/text-units.ts';

export { deleteContent } from './editing/delete-content.ts';
export { insertContent } from './editing/insert-content.ts';
export { modifySelection } from './editing/modify-selection.ts';
export { editRegions } from './editing/regions.ts';
export { getSelectedContent } from './editing/selected-content.ts';

export type { Conversion } from './conversion/conversion.ts';
export { ViewConsumable } from './conversion/view-consumable.ts';
export { parseHtmlFragment } from './html/parse.ts';
export { writeHtml } from './html/write.ts';
export { ViewElement } from './view/element.ts';
export { Matcher, type MatcherPattern } from './view/matcher.ts';
export { ViewDocumentFragment, ViewText } from './view/node.ts';
export { ViewPosition } from './view/position.ts';
export { ViewRange } from './view/range.ts';
export { ViewSelection } from './view/selection.ts';
export { StylesMap } from './view/styles/styles-map.ts';
export { ViewWriter } from './view/writer.ts';
