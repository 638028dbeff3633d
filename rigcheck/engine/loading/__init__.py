"""A structure under load: the solver's figures, in the terms that the rules use."""
