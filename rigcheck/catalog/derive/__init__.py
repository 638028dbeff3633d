"""Works out a truss product's resistances from its tubes, welds, pins and geometry."""
