<Document>
# Writing a page
</Document>
