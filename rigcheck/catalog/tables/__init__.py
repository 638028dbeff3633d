"""`rigcheck table`: what is asked for, and how the answer is laid out."""
