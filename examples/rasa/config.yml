# A Rasa pipeline that gets its numbers and ordinals from `umt serve --lexicon de`.
recipe: default.v1
language: de

pipeline:
  - name: WhitespaceTokenizer
  - name: CountVectorsFeaturizer
  - name: DIETClassifier
    entity_recognition: false
  - name: DucklingEntityExtractor
    url: http://127.0.0.1:8000
    locale: de_DE
    dimensions: [number, ordinal]
    timeout: 3
