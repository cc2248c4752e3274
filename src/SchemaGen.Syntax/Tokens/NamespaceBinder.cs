namespace SchemaGen.Syntax;

/// <summary>Applies a start tag's namespace declarations and binds its names.</summary>
internal static class NamespaceBinder
{
    public static StartTag Bind(TagSyntax syntax, NamespaceScope scope, XmlTokenizer tokens)
    {
        if (syntax.DeclaresNamespaces)
            Declare(syntax, scope, tokens);

        if (syntax.ResolvedVersion == scope.Version)
            return syntax.Resolved!;

        if (syntax.Resolved is null || !StillHolds(syntax.Resolved, scope))
            syntax.Resolved = Resolve(syntax, scope, tokens);
        syntax.ResolvedVersion = scope.Version;
        return syntax.Resolved;
    }

    private static void Declare(TagSyntax syntax, NamespaceScope scope, XmlTokenizer tokens)
    {
        for (int i = 0; i < syntax.Attributes.Length; i++)
        {
            if (syntax.Attributes[i].DeclaredPrefix is not { } prefix)
                continue;

            string uri = tokens.Values[i].Value;
            if (NamespaceScope.FaultIn(prefix, uri) is { } fault)
                throw tokens.Fail(tokens.AttributeNameRange(i), MsxmlCode.ReservedNamespace, fault);
            scope.Declare(prefix, uri);
        }
    }

    private static bool StillHolds(StartTag tag, NamespaceScope scope)
    {
        foreach (XmlName attribute in tag.Attributes)
        {
            if (attribute.Prefix.Length > 0 && scope.Lookup(attribute.Prefix) != attribute.Namespace)
                return false;
        }

        return scope.Lookup(tag.Name.Prefix) == tag.Name.Namespace;
    }

    private static StartTag Resolve(TagSyntax syntax, NamespaceScope scope, XmlTokenizer tokens)
    {
        TextRange range = tokens.Position.Spanning(syntax.Name.Qualified.Length);
        if (syntax.Name.Prefix == "xmlns")
            throw tokens.Fail(range, MsxmlCode.ReservedNamespace, "An element cannot have the prefix 'xmlns'.");
        XmlName name = syntax.Name.In(scope.Lookup(syntax.Name.Prefix) ?? throw Undeclared(tokens, range, syntax.Name));

        XmlName[] attributes = syntax.Attributes;
        HashSet<string>? qualified = null;
        for (int i = 0; i < attributes.Length; i++)
        {
            XmlName attribute = attributes[i];
            if (attribute.Prefix.Length == 0 && attribute.Qualified != "xmlns")
                continue;

            if (attributes == syntax.Attributes)
                attributes = (XmlName[])attributes.Clone();
            string uri = attribute.DeclaredPrefix is not null
                ? NamespaceScope.Xmlns
                : scope.Lookup(attribute.Prefix) ?? throw Undeclared(tokens, tokens.AttributeNameRange(i), attribute);
            attributes[i] = attribute.In(uri);
            if (uri != NamespaceScope.Xmlns && !(qualified ??= []).Add(attribute.Local + " " + uri))
            {
                throw tokens.Fail(tokens.AttributeNameRange(i), MsxmlCode.DuplicateAttribute,
                    $"The attribute '{attribute.Local}' of the namespace '{uri}' is given twice.");
            }
        }

        return new(syntax, name, attributes);
    }

    private static FatalProblemException Undeclared(XmlTokenizer tokens, TextRange range, XmlName name) =>
        tokens.Fail(range, MsxmlCode.UndeclaredPrefix,
            $"The prefix of '{name}' is not declared. Add xmlns:{name.Prefix}=\"...\" here or on an ancestor.");
}
