"""The MCFG compiler, parser, automaton and generator."""
