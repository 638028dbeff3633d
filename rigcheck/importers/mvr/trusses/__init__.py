"""From the objects of a drawing to straight trusses, and the corners at which they meet."""
