"""The general reader: any table with a header, in a text file or a workbook."""
