"""The one way in for users' files: bytes to text, text to documents, rows and quantities."""
