"""What every code is told and must answer, by topic. Numbers are symbols, so a rule prints its working."""
