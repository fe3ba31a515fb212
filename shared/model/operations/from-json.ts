import { AttributeOperation } from './attribute.ts';
import { InsertOperation, MoveOperation, RemoveOperation } from './content.ts';
import { MarkerOperation } from './marker.ts';
import type { Operation, OperationJSON } from './operation.ts';
import { OriginOperation } from './origin.ts';
import { MergeOperation, RenameOperation, SplitOperation } from './structure.ts';

export function operationFromJSON(json: OperationJSON): Operation {
  switch (json.type) {
    case 'insert':
      return new InsertOperation(json.path, json.nodes);
    case 'remove':
      return new RemoveOperation(json.path, json.nodes);
    case 'move':
      return new MoveOperation(json.path, json.size, json.target);
    case 'split':
      return new SplitOperation(json.path, json.shell);
    case 'merge':
      return new MergeOperation(json.path, json.shell);
    case 'rename':
      return new RenameOperation(json.path, json.oldName, json.newName);
    case 'attribute':
      return new AttributeOperation(json.path, json.size, json.key, json.oldValue, json.newValue);
    case 'marker':
      return new MarkerOperation(json.name, json.oldState, json.newState);
    case 'origin':
      return new OriginOperation(json.runs);
  }
}
