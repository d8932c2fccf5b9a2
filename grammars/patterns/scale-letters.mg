# The letters that are a scale only as a capital right after digits: 5M is five million, and 5m or
# 5 M five of something. A file with @figures gets these, unless it has the class itself.

@words scale-letter B G M T
