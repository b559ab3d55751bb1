"""The formats that give each field a line: line notation, .mrk and Aleph sequential."""
