$schema: https://json-schema.org/draft/2020-12/schema
title: A block of a rule file
$ref: '#/$defs/block'
$defs:
  scalar: {type: [string, number, boolean], minLength: 1}
  scalars:
    type: [string, number, boolean, array]
    items: {$ref: '#/$defs/scalar'}
    minItems: 1
  flag: {enum: [true, false, 'true', 'false']}
  share: {type: [string, number], pattern: '^\d+(\.\d+)?( ?%)?$'}
  text:
    description: The same words in both languages. Quote them if they hold a comma or a colon.
    type: object
    required: [vi, en]
    additionalProperties: false
    properties:
      vi: {$ref: '#/$defs/scalar'}
      en: {$ref: '#/$defs/scalar'}
  texts: {type: array, items: {$ref: '#/$defs/text'}}
  name: {pattern: '^[A-Za-z][A-Za-z0-9_]*$'}
  id: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9_.-]*$'}

  pack:
    type: object
    required: [format, id, name, status, version]
    additionalProperties: false
    properties:
      format: {enum: [1, '1']}
      id: {$ref: '#/$defs/id'}
      name: {$ref: '#/$defs/text'}
      title: {$ref: '#/$defs/text'}
      edition: {type: [string, number, object], if: {type: object}, then: {$ref: '#/$defs/text'}}
      status: {enum: [standard, draft, guidance, library]}
      version: {$ref: '#/$defs/scalar'}
      uses: {$ref: '#/$defs/scalars'}
      elements: {$ref: '#/$defs/scalars'}
      notes: {$ref: '#/$defs/texts'}
      not_covered:
        type: array
        items:
          type: object
          required: [vi, en]
          additionalProperties: false
          properties:
            vi: {$ref: '#/$defs/scalar'}
            en: {$ref: '#/$defs/scalar'}
            unless: {$ref: '#/$defs/id', description: A pack that checks this or says the same. With it chosen the item is dropped.}

  clauses:
    type: object
    required: [clauses]
    additionalProperties: false
    properties:
      clauses: {type: array, uniqueItems: true, items: {$ref: '#/$defs/scalar'}}
      info: {type: array, items: {$ref: '#/$defs/scalar'}}

  block:
    type: object
    additionalProperties: false
    dependentRequired: {quantities: [for], sets: [for], checks: [for], refusals: [for], exhibits: [for], sizes: [for]}
    properties:
      for: {type: string}
      topic: {type: string}
      quantities: {type: object, propertyNames: {$ref: '#/$defs/name'}, additionalProperties: {$ref: '#/$defs/quantity'}}
      sets: {type: object, propertyNames: {$ref: '#/$defs/name'}, additionalProperties: {$ref: '#/$defs/set'}}
      tables: {type: object, propertyNames: {$ref: '#/$defs/name'}, additionalProperties: {$ref: '#/$defs/table'}}
      checks: {type: object, propertyNames: {$ref: '#/$defs/id'}, additionalProperties: {$ref: '#/$defs/check'}}
      manual: {type: object, propertyNames: {$ref: '#/$defs/id'}, additionalProperties: {$ref: '#/$defs/manual'}}
      topics: {type: object, propertyNames: {$ref: '#/$defs/id'}, additionalProperties: {$ref: '#/$defs/topic'}}
      refusals: {type: object, additionalProperties: {$ref: '#/$defs/refusal'}}
      exhibits: {type: object, additionalProperties: {$ref: '#/$defs/exhibit'}}
      sizes: {type: object, additionalProperties: {$ref: '#/$defs/size'}}
      errata: {type: object, additionalProperties: {$ref: '#/$defs/erratum'}}
      mistakes: {type: object, additionalProperties: {$ref: '#/$defs/text'}}

  value:
    description: An expression, or branches of which the first that holds is taken.
    type: [string, number, boolean, array]
    minItems: 1
    items:
      type: object
      additionalProperties: false
      oneOf: [{required: [then]}, {required: [fail]}, {required: [review]}, {required: [not_applicable]}]
      properties:
        when: {$ref: '#/$defs/scalar'}
        then: {$ref: '#/$defs/scalar'}
        note: {$ref: '#/$defs/text'}
        fail: {$ref: '#/$defs/text'}
        review: {$ref: '#/$defs/text'}
        not_applicable: {$ref: '#/$defs/text'}

  examples:
    type: array
    items:
      type: object
      additionalProperties: false
      anyOf: [{required: [value]}, {required: [verdict]}]
      properties:
        given: {type: object}
        value: {$ref: '#/$defs/scalars'}
        within: {$ref: '#/$defs/share'}
        verdict: {enum: [pass, fail, warn, missing, review, not_applicable]}
        demand: {$ref: '#/$defs/scalar'}
        capacity: {$ref: '#/$defs/scalar'}

  quantity:
    type: object
    additionalProperties: false
    oneOf: [{required: [value]}, {required: [default]}, {required: [like]}]
    dependentRequired: {like: [with], with: [like], mark: [like]}
    properties:
      clause: {$ref: '#/$defs/scalars'}
      formula: {$ref: '#/$defs/scalar'}
      name: {$ref: '#/$defs/text'}
      symbol: {type: string}
      unit: {type: string}
      value: {$ref: '#/$defs/value'}
      default: {$ref: '#/$defs/value'}
      like: {type: string}
      with: {type: object, additionalProperties: {$ref: '#/$defs/value'}}
      mark: {$ref: '#/$defs/scalar'}
      choices: {type: object, additionalProperties: {$ref: '#/$defs/text'}}
      outside: {$ref: '#/$defs/text'}
      assumption: {$ref: '#/$defs/text'}
      errata: {$ref: '#/$defs/scalars'}
      tolerance: {$ref: '#/$defs/share'}
      unsafe: {enum: [lower, higher]}
      mistakes: {type: object, additionalProperties: {$ref: '#/$defs/value'}}
      examples: {$ref: '#/$defs/examples'}

  set:
    type: object
    additionalProperties: false
    required: [name]
    oneOf: [{required: [from]}, {required: [each]}]
    properties:
      clause: {$ref: '#/$defs/scalars'}
      name: {$ref: '#/$defs/text'}
      from: {type: string}
      each: {type: string, pattern: '^[A-Za-z]\w*\s+in\s'}
      where: {$ref: '#/$defs/scalar'}
      label: {type: string}
      needed: {$ref: '#/$defs/flag'}

  check:
    type: object
    additionalProperties: false
    required: [clause, name, require]
    properties:
      clause: {$ref: '#/$defs/scalars'}
      formula: {$ref: '#/$defs/scalar'}
      name: {$ref: '#/$defs/text'}
      level: {enum: [shall, should]}
      when: {$ref: '#/$defs/scalars'}
      otherwise: {$ref: '#/$defs/text'}
      require: {$ref: '#/$defs/scalars'}
      unit: {type: string}
      utilisation: {$ref: '#/$defs/flag'}
      remedy: {$ref: '#/$defs/text'}
      outside: {$ref: '#/$defs/text'}
      errata: {$ref: '#/$defs/scalars'}
      values: {$ref: '#/$defs/scalars'}
      show: {$ref: '#/$defs/scalars'}
      examples: {$ref: '#/$defs/examples'}

  manual:
    type: object
    additionalProperties: false
    required: [clause, name]
    properties:
      clause: {$ref: '#/$defs/scalars'}
      name: {$ref: '#/$defs/text'}
      level: {enum: [shall, should]}
      when: {$ref: '#/$defs/scalars'}
      otherwise: {$ref: '#/$defs/text'}
      reason: {$ref: '#/$defs/text'}
      errata: {$ref: '#/$defs/scalars'}

  topic:
    type: object
    additionalProperties: false
    required: [name, when, otherwise]
    properties:
      clause: {$ref: '#/$defs/scalars'}
      name: {$ref: '#/$defs/text'}
      level: {enum: [shall, should]}
      when: {$ref: '#/$defs/scalars'}
      otherwise: {$ref: '#/$defs/text'}

  refusal:
    type: object
    additionalProperties: false
    required: [when, message]
    properties:
      when: {$ref: '#/$defs/scalars'}
      key: {type: string}
      message: {$ref: '#/$defs/text'}

  size:
    type: object
    additionalProperties: false
    required: [name, keys, least, most, step]
    properties:
      name: {$ref: '#/$defs/text'}
      when: {$ref: '#/$defs/scalars'}
      keys: {$ref: '#/$defs/scalars'}
      least: {$ref: '#/$defs/scalar'}
      most: {$ref: '#/$defs/scalar'}
      step: {$ref: '#/$defs/scalar'}

  exhibit:
    type: object
    additionalProperties: false
    required: [name]
    oneOf: [{required: [columns]}, {required: [figure]}, {required: [work]}]
    properties:
      clause: {$ref: '#/$defs/scalars'}
      name: {$ref: '#/$defs/text'}
      place: {enum: [inputs, results]}
      when: {$ref: '#/$defs/scalars'}
      outside: {$ref: '#/$defs/text'}
      rows: {type: string}
      columns: {$ref: '#/$defs/scalars'}
      totals: {$ref: '#/$defs/scalars'}
      figure: {type: string, pattern: '^\w+\.\w+$'}
      with:
        type: object
        additionalProperties: {if: {type: object}, then: {$ref: '#/$defs/text'}, else: {$ref: '#/$defs/scalar'}}
      work: {$ref: '#/$defs/scalars'}

  erratum:
    type: object
    additionalProperties: false
    required: [clause, printed, adopted, evidence, confidence]
    properties:
      clause: {$ref: '#/$defs/scalars'}
      printed: {$ref: '#/$defs/text'}
      adopted: {$ref: '#/$defs/text'}
      evidence: {$ref: '#/$defs/text'}
      confidence: {enum: [certain, likely, open]}
      impossible: {$ref: '#/$defs/flag'}

  table:
    type: object
    additionalProperties: false
    required: [name, axes, rows]
    properties:
      clause: {$ref: '#/$defs/scalars'}
      name: {$ref: '#/$defs/text'}
      errata: {$ref: '#/$defs/scalars'}
      unit: {type: string}
      columns: {type: object, additionalProperties: {type: string}}
      axes:
        type: array
        minItems: 1
        items:
          type: object
          additionalProperties: false
          required: [name, lookup]
          properties:
            name: {type: string}
            unit: {type: string}
            lookup: {enum: [linear, log, band, exact]}
            across: {type: array, minItems: 1, items: {$ref: '#/$defs/scalars'}}
            below: {enum: [review, hold, extend]}
            above: {enum: [review, hold, extend]}
      rows:
        type: array
        minItems: 1
        items:
          type: array
          items:
            if: {type: object}
            then:
              additionalProperties: false
              required: [value, erratum, printed]
              properties:
                value: {$ref: '#/$defs/scalar'}
                erratum: {type: string}
                printed: {$ref: '#/$defs/scalar'}
