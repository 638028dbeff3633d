"""The SVG drawings that the HTML and the PDF share. Lengths on the page are in points."""
