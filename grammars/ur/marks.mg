# Urdu words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"

@words one ایک اک
@include "../patterns/article.mg"

@numeral [ایک] بجے|فیصد

# These also mean "the same", "better", "new", "sleep", "except" and "granddaughter".
@words homograph اسی بہتر نو سو چون ستر تیرہ نواسی سوا پون پاؤ
@words measure روپے ڈالر فیصد منٹ گھنٹے دن ماہ مہینے سال برس بجے میٹر کلو افراد لوگ بار نمبر
@include "../patterns/homograph.mg"
@lone    [اسی] دن|سال|ماہ|مہینے|نمبر|بار
@lone    [بہتر] لوگ|دن|افراد|نمبر|سال

# "دو" is also "give", which ends its clause.
@lone    <word> [دو] <end>|نا|اور|تو|کہ|مجھے
@numeral <number>|نمبر|باب|اعشاریہ|بٹا [دو]
@numeral [دو] ,|اور|یا|سے <number>

@lone    [پہلے|دوسرا|دوسرے|دوسری|اول|آدھا|آدھی|آدھے]
@numeral [پہلے|دوسرا|دوسرے|دوسری] دن|نمبر|منزل|بار|سال|مرحلے|باب
@lone    ایک [دوسرے]
@lone    کئی|چند [سو|ہزار|لاکھ|کروڑ|درجن]

# A year is written with no group separator.
@numeral سن|سنہ|سال [<numbering-year>]

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler امم اممم آہ اہ ہمم
@words plus پلس
