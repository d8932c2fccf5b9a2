# A Rasa pipeline that gets its numbers, times and money from `umt serve --lexicon de --amounts`.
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
    timezone: Europe/Berlin
    dimensions: [number, ordinal, time, duration, amount-of-money, email]
    timeout: 3
