"""Tables, documents, plots and the report. They format results and never compute them."""
