# Bengali words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"

@words one এক একটি একটা একটে
@include "../patterns/article.mg"

# These also mean "is not", "times", "empty" and "bud".
@words homograph নয় বার তের দু শত শূন্য কুড়ি
@words measure টাকা ডলার শতাংশ মিনিট ঘণ্টা ঘন্টা দিন মাস বছর জন মিটার কেজি কিলো ডিগ্রি
@include "../patterns/homograph.mg"
@never   <number> [বার]

@lone    [একই|প্রথম|অর্ধ|অর্ধেক|আধ|আধা]
@numeral [প্রথম] দিন|স্থান|তলা|শ্রেণি|শ্রেণী|অধ্যায়|বর্ষ
@lone    কয়েক|বহু [শত|হাজার|লাখ|লক্ষ|কোটি]

# A year is written with no group separator.
@numeral [<numbering-year>] সাল|সালে|সালের

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler উম উম্ম আহ অ্যাঁ ইয়ে হুম মানে
@words plus প্লাস
