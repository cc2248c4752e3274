namespace SchemaGen.Syntax;

/// <summary>Every diagnostic. An ID never changes its meaning; tests hold docs/diagnostics.md to this list.</summary>
internal static class Catalogue
{
    // Files
    public static readonly ProblemKind MalformedXml = new("XDR0001", "Malformed XML");
    public static readonly ProblemKind EmptyFile = new("XDR0002", "Empty file");
    public static readonly ProblemKind XsdGiven = new("XDR0003", "XSD where XDR is expected");
    public static readonly ProblemKind NotASchema = new("XDR0004", "Not an XDR schema");
    public static readonly ProblemKind WrongEncoding = new("XDR0005", "Wrong or unknown encoding");
    public static readonly ProblemKind LimitExceeded = new("XDR0006", "Limit exceeded");
    public static readonly ProblemKind Unreadable = new("XDR0007", "File cannot be read");
    public static readonly ProblemKind SchemaUnavailable = new("XDR0008", "Schema not available");

    // Schemas
    public static readonly ProblemKind UnknownSchemaElement = new("XDR0101", "Unknown or misplaced schema element");
    public static readonly ProblemKind UnknownSchemaAttribute = new("XDR0102", "Unknown schema attribute");
    public static readonly ProblemKind StrayText = new("XDR0103", "Text in a schema");
    public static readonly ProblemKind MissingSchemaAttribute = new("XDR0104", "Missing schema attribute");
    public static readonly ProblemKind BadName = new("XDR0105", "Bad name");
    public static readonly ProblemKind DuplicateDeclaration = new("XDR0106", "Declared twice");
    public static readonly ProblemKind DuplicateAttributeUse = new("XDR0107", "Attribute listed twice");
    public static readonly ProblemKind UnknownElementType = new("XDR0108", "Reference to an undeclared element");
    public static readonly ProblemKind UnknownAttributeType = new("XDR0109", "Reference to an undeclared attribute");
    public static readonly ProblemKind BadKeyword = new("XDR0110", "Unknown keyword");
    public static readonly ProblemKind BadOccurrence = new("XDR0111", "Bad minOccurs or maxOccurs");
    public static readonly ProblemKind ContentConflict = new("XDR0112", "Contradictory content model");
    public static readonly ProblemKind EmptyGroup = new("XDR0113", "Empty group");
    public static readonly ProblemKind UnknownDataType = new("XDR0114", "Unknown datatype");
    public static readonly ProblemKind RepeatedFacet = new("XDR0115", "Datatype or facet given twice");
    public static readonly ProblemKind BadEnumeration = new("XDR0116", "Bad enumeration");
    public static readonly ProblemKind BadLength = new("XDR0117", "Bad length facet");
    public static readonly ProblemKind BadDefault = new("XDR0118", "Bad default");

    // Probable slips in schemas
    public static readonly ProblemKind GroupInMixedContent = new("XDR0201", "Ordered group in mixed content", IsWarning: true);
    public static readonly ProblemKind ClosedWithoutChildren = new(
        "XDR0202", "Closed eltOnly type without children", IsWarning: true);
    public static readonly ProblemKind SecondId = new("XDR0203", "Two ID attributes", IsWarning: true);
    public static readonly ProblemKind MisspeltExtends = new("XDR0204", "Extends for extends", IsWarning: true);
    public static readonly ProblemKind MisspeltDataTypesNamespace =
        new("XDR0205", "Misspelt datatypes namespace", IsWarning: true);
    public static readonly ProblemKind FacetWithoutEffect = new("XDR0206", "Facet without effect", IsWarning: true);
    public static readonly ProblemKind ProgramSlip = new("XDR0207", "Slip in a schema that a program wrote", IsWarning: true);

    // Options and code generation
    public static readonly ProblemKind OptionNamesNothing = new("XDR0301", "Option names nothing");
    public static readonly ProblemKind BadOption = new("XDR0302", "Bad option");
    public static readonly ProblemKind NameTaken = new("XDR0303", "Chosen name is taken");
    public static readonly ProblemKind SchemasCollide = new("XDR0304", "Two schemas cannot be told apart");
    public static readonly ProblemKind GeneratorFailed = new("XDR0305", "Generator fault");

    // Documents
    public static readonly ProblemKind UndeclaredElement = new("XDR0401", "Undeclared element");
    public static readonly ProblemKind UnexpectedElement = new("XDR0402", "Unexpected element");
    public static readonly ProblemKind IncompleteContent = new("XDR0403", "Missing element");
    public static readonly ProblemKind UnexpectedText = new("XDR0404", "Unexpected text");
    public static readonly ProblemKind UndeclaredAttribute = new("XDR0405", "Undeclared attribute");
    public static readonly ProblemKind MissingAttribute = new("XDR0406", "Missing attribute");
    public static readonly ProblemKind BadValue = new("XDR0407", "Bad value");
    public static readonly ProblemKind DuplicateId = new("XDR0408", "Duplicate ID");
    public static readonly ProblemKind DanglingReference = new("XDR0409", "Reference to no ID");
    public static readonly ProblemKind WrongReferenceTarget = new("XDR0410", "Reference to the wrong kind of element");
    public static readonly ProblemKind WrongRoot = new("XDR0411", "Wrong root element");
    public static readonly ProblemKind ColumnsDiffer = new("XDR0412", "Recordset has other columns");
    public static readonly ProblemKind ApplicationCheck = new("XDR0413", "Application's check failed");
    public static readonly ProblemKind NoSchemaApplies = new("XDR0414", "No schema applies");
    public static readonly ProblemKind InvalidByDtd = new("XDR0415", "Invalid by the DTD");
    public static readonly ProblemKind InvalidByXsd = new("XDR0416", "Invalid by an XSD schema");
    public static readonly ProblemKind ExtraElement = new("XDR0417", "Declared element is only an extra", IsWarning: true);

    // The command line
    public static readonly ProblemKind XsdAcceptsLess = new(
        "XDR0501", "The XSD refuses what the XDR schema accepts", IsWarning: true);
    public static readonly ProblemKind XsdAcceptsMore = new(
        "XDR0502", "The XSD accepts what the XDR schema refuses", IsWarning: true);
    public static readonly ProblemKind BadQuery = new("XDR0503", "Bad query");
    public static readonly ProblemKind NothingSelected = new("XDR0504", "Nothing to transform");
    public static readonly ProblemKind TransformFailed = new("XDR0505", "Bad stylesheet or failed transform");
    public static readonly ProblemKind Unwritable = new("XDR0506", "File cannot be written");

    // Document sets
    public static readonly ProblemKind BadSetFile = new("XDR0601", "Bad set file");
    public static readonly ProblemKind UnknownSetName = new("XDR0602", "Set rule names nothing");
    public static readonly ProblemKind AmbiguousSetName = new("XDR0603", "Ambiguous name in a set rule");
    public static readonly ProblemKind KindWithoutKey = new("XDR0604", "Reference to a kind that has no key");
    public static readonly ProblemKind UncheckedKind = new("XDR0605", "References are unchecked", IsWarning: true);

    // Slips in a project
    public static readonly ProblemKind MisspeltMetadata = new("XDR0701", "Misspelt metadata", IsWarning: true);
    public static readonly ProblemKind QuerySyntax = new("XDR0702", "Malformed query", IsWarning: true);
    public static readonly ProblemKind UnknownQueryName = new("XDR0703", "Undeclared name in a query", IsWarning: true);
}
