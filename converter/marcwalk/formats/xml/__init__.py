"""MARCXML and MarcXchange, bare or inside an SRU or OAI-PMH response."""
