using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Turns a schema's source into its model, reporting every problem and keeping whatever makes sense.</summary>
internal sealed class SchemaReader
{
    private readonly List<(ElementType Type, IReadOnlyList<SourceElement> Parts)> _declared = [];
    private readonly AttributeReader _attributes;

    private SchemaReader(XdrSchema schema)
    {
        Schema = schema;
        Problems = new(schema.IsProgramWritten ? int.MaxValue : ProblemList.DefaultLimit);
        Vocabulary = new(Problems, schema.IsRowset);
        Values = new(this);
        _attributes = new(this);
    }

    public XdrSchema Schema { get; }

    public ProblemList Problems { get; }

    public SchemaVocabulary Vocabulary { get; }

    public ValueRuleReader Values { get; }

    /// <summary>Reads a file that must be a schema. A file that is something else gives an empty schema with an error.</summary>
    public static XdrSchema Read(TextSource text, string? url, bool isInline = false)
    {
        try
        {
            return Read(SourceTreeBuilder.Read(text, SyntaxOptions.Default), url, isInline);
        }
        catch (FatalProblemException e)
        {
            return new(
                new SourceElement(new XmlName("Schema", XdrNamespaces.Schema), TextPosition.Start, null), url, isRowset: false)
            {
                Problems = [e.Problem with { Url = url }],
            };
        }
    }

    public static XdrSchema Read(SourceElement root, string? url, bool isInline = false)
    {
        var reader = new SchemaReader(new(root, url, SchemaDialects.IsRowset(root))
        {
            IsQueryResult = isInline && SchemaDialects.IsQueryResult(root),
        });
        Problem? fatal = null;
        try
        {
            reader.ReadRoot(root);
        }
        catch (FatalProblemException e)
        {
            fatal = e.Problem;
        }

        foreach (Problem problem in reader.Problems.InOrder(fatal))
            reader.Schema.Problems.Add(reader.Weighed(problem) with { Url = url });
        return reader.Schema;
    }

    /// <summary>The name that a declaration gives, or null after reporting why it gives none.</summary>
    public SourceAttribute? NameOf(SourceElement declaration)
    {
        if (Vocabulary.Required(declaration, "name") is not { } written)
            return null;

        string name = XmlChars.Trim(written.Value);
        if (XmlChars.IsLocalName(name.AsSpan()))
            return (object)name == written.Value ? written : written with { Value = name };

        string rule = name.Contains(':')
            ? "A declared name takes no prefix."
            : "A name starts with a letter or '_', and goes on with letters, digits, '.', '-' or '_'.";
        Problems.Add(Catalogue.BadName.At(
            written.ValueRange, $"{XmlEscaping.Quote(name)} cannot be the name of an {declaration.Name.Local}. {rule}"));
        return null;
    }

    /// <summary>Resolves the prefix of a reference, and notes one into another schema. Null after reporting a bad one.</summary>
    public TypeName? Resolve(SourceElement holder, SourceAttribute reference, bool isAttribute)
    {
        string written = XmlChars.Trim(reference.Value);
        if (!XmlChars.IsQualifiedName(written.AsSpan()))
        {
            Problems.Add(Catalogue.BadName.At(reference.ValueRange, $"{XmlEscaping.Quote(written)} is not the name of a type."));
            return null;
        }

        if (!written.Contains(':'))
            return new TypeName(null, written);

        var parts = new XmlName(written, "");
        if (holder.LookupNamespace(parts.Prefix) is not { } uri)
        {
            Problems.Add(Catalogue.BadName.At(
                reference.ValueRange,
                $"The prefix of '{written}' is not declared. Add xmlns:{parts.Prefix}=\"x-schema:FILE\" to <Schema>."));
            return null;
        }

        if (!isAttribute && uri == Schema.InlineNamespace)
            return new TypeName(null, parts.Local);

        var name = new TypeName(uri, parts.Local);
        if (!isAttribute || uri != NamespaceScope.Xml)
            Schema.ForeignReferences.Add(new(name, isAttribute, reference.ValueRange));
        return name;
    }

    /// <summary>Reads <c>sg:references</c>.</summary>
    public TypeName? TargetOf(SourceElement holder)
    {
        if (holder.Attribute("references", XdrNamespaces.Options) is not { } option
            || Resolve(holder, option, isAttribute: false) is not { } target)
        {
            return null;
        }

        if (target.Namespace is not null || Schema.FindElement(target.Local) is not null)
            return target;

        Problems.Add(Catalogue.OptionNamesNothing.At(option.ValueRange,
            $"{option.Name} names '{target}', which is not an ElementType."
                + $"{Suggestions.DidYouMean(target.Local, Schema.ElementsByName.Keys)}"));
        return null;
    }

    public void ReportDuplicate(SourceAttribute name, Declaration first)
    {
        string fact = $"The {first.Source!.Name.Local} '{name.Value}' is already declared on line {first.Source.Position.Line}.";
        Problems.Add(Catalogue.DuplicateDeclaration.At(name.ValueRange, $"{fact} Remove or rename one of them."));
    }

    // Nobody can correct what a program writes, and its own readers pass over its slips.
    private Problem Weighed(Problem problem)
    {
        bool isSlip = Schema.IsProgramWritten && XdrNamespaces.IsSchemaElement(Schema.Source.Name)
            && problem.Kind.Id.StartsWith("XDR01", StringComparison.Ordinal);
        return isSlip ? problem with { Kind = Catalogue.ProgramSlip } : problem;
    }

    private void ReadRoot(SourceElement root)
    {
        if (!XdrNamespaces.IsSchemaElement(root.Name))
        {
            Problems.Add(WrongRoot(root));
            return;
        }

        // References may point forward, so every name is known before any body is read.
        IReadOnlyList<SourceElement> declarations = Vocabulary.Check(root);
        foreach (SourceElement declaration in declarations)
        {
            if (IsElementType(declaration))
                Declare(declaration, nesting: 0);
        }

        foreach (SourceElement declaration in declarations)
        {
            if (!IsElementType(declaration))
                _attributes.Declare(declaration, Schema.GlobalAttributes);
        }

        foreach ((ElementType type, IReadOnlyList<SourceElement> parts) in _declared)
        {
            type.Rule = Values.Read(type.Source!, parts);
            type.Target = TargetOf(type.Source!);
            new ContentModelReader(this, type).Read(parts);
            _attributes.ReadUses(type, parts);
        }
    }

    private void Declare(SourceElement source, int nesting)
    {
        if (nesting > Particle.MaxNesting)
        {
            throw new FatalProblemException(
                Catalogue.LimitExceeded.At(source.Range, $"Rows are nested more than {Particle.MaxNesting} deep."));
        }

        IReadOnlyList<SourceElement> parts = Vocabulary.Check(source);
        SourceAttribute? name = NameOf(source);
        var type = new ElementType(name?.Value ?? "", Schema, source) { IsNestedRow = nesting > 0 };

        // A declaration that cannot be kept is still read, for the sake of its other problems.
        _declared.Add((type, parts));
        if (name is not null && Schema.FindElement(name.Value) is { } first)
        {
            ReportDuplicate(name, first);
        }
        else if (name is not null)
        {
            Schema.ElementTypes.Add(type);
            Schema.ElementsByName[name.Value] = type;
        }

        foreach (SourceElement nested in parts)
        {
            if (IsElementType(nested))
                Declare(nested, nesting + 1);
        }
    }

    private static bool IsElementType(SourceElement element) => element.Name.Local == "ElementType";

    private static Problem WrongRoot(SourceElement root)
    {
        const string Expected = $"An XDR schema starts with <Schema xmlns=\"{XdrNamespaces.Schema}\">.";
        string found = root.Name.Namespace.Length == 0 ? "in no namespace" : $"in the namespace '{root.Name.Namespace}'";
        return root.Name.Local == "schema" && root.Name.Namespace.EndsWith("/XMLSchema", StringComparison.Ordinal)
            ? Catalogue.XsdGiven.At(root.Range, $"This is a W3C XML Schema (XSD), not XDR. {Expected}")
            : Catalogue.NotASchema.At(root.Range, $"This is not a schema: its root is '{root.Name.Local}' {found}. {Expected}");
    }
}
