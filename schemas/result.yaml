$schema: https://json-schema.org/draft/2020-12/schema
title: The result of check or audit
description: Numbers are unrounded, in kN, m, kPa and degrees. Later releases may add keys.
type: object
required: [format, results]
properties:
  format: {const: 1}
  checker: {type: string}
  project: {type: object}
  packs: {type: array, items: {type: object, required: [id, status, version]}}
  summary: {type: object, additionalProperties: {type: integer}}
  results: {type: array, items: {$ref: '#/$defs/result'}}
  assumptions: {type: array, items: {type: string}}
  errata: {type: array, items: {type: string}}
  inputs: {type: object, description: The project as it was read.}
  claims: {type: array, items: {$ref: '#/$defs/claim'}}
  omitted: {type: array, items: {type: object, required: [rule, element, verdict]}}
$defs:
  verdict: {enum: [pass, fail, warn, missing, review, manual, attested, not_applicable]}
  number: {type: [number, 'null']}
  text: {type: [string, 'null']}
  result:
    description: One rule and one element, in the governing case. It holds when demand ≤ capacity.
    type: object
    required: [rule, element, verdict]
    properties:
      rule: {type: string}
      clause: {type: string}
      element: {type: string}
      case: {$ref: '#/$defs/text'}
      position: {type: string, description: 'Where within the case, such as the layer.'}
      verdict: {$ref: '#/$defs/verdict'}
      demand: {$ref: '#/$defs/number'}
      capacity: {$ref: '#/$defs/number'}
      unit: {$ref: '#/$defs/text'}
      utilisation: {$ref: '#/$defs/number'}
      values: {type: object}
      missing: {type: array, items: {type: string}}
      level: {enum: [shall, should]}
      name: {type: string}
      reason: {type: string}
      readings:
        description: The verdict under the adopted readings, then under each printed one that differs.
        type: array
        items: {type: object, required: [printed, verdict]}
      attested: {type: object, required: [by, document]}
  claim:
    type: object
    required: [element, quantity, status]
    properties:
      element: {type: string}
      case: {$ref: '#/$defs/text'}
      quantity: {type: string}
      claimed: {type: [number, string, boolean]}
      computed: {type: [number, string, boolean, 'null']}
      unit: {$ref: '#/$defs/text'}
      status: {enum: [agrees, differs, follows, unverifiable]}
      unsafe: {type: [boolean, 'null']}
      cause: {$ref: '#/$defs/text'}
      difference: {$ref: '#/$defs/number', description: 'Claimed less computed, over computed.'}
      explanation: {$ref: '#/$defs/text'}
      follows_from: {type: array}
      changes: {type: array}
