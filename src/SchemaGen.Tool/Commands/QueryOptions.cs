using System.CommandLine;
using System.Security;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Commands;

/// <summary>The options of every command that takes a pattern.</summary>
internal sealed class QueryOptions
{
    private readonly Option<bool> _xpath = new("--xpath") { Description = "Read the pattern as XPath 1.0." };

    private readonly Option<string[]> _namespaces = new("--namespace")
    {
        HelpName = "PREFIX=URI",
        Description = "A prefix for the pattern, besides those that the root declares. May be repeated.",
    };

    public QueryOptions(Command command)
    {
        command.Add(_xpath);
        command.Add(_namespaces);
    }

    public Query QueryOf(ParseResult call, string pattern, DomDocument document)
    {
        // An XSL Pattern matches an unbound prefix as it is spelt; XPath has to be told.
        Dictionary<string, string> prefixes = [];
        if (call.GetValue(_xpath))
        {
            document.SelectionLanguage = SelectionLanguage.XPath;
            foreach (DomNode attribute in document.DocumentElement!.Attributes)
            {
                if (attribute.NodeName.Split(':') is ["xmlns", var prefix])
                    prefixes[prefix] = attribute.Text;
            }
        }

        foreach (string binding in call.GetValue(_namespaces) ?? [])
        {
            if (binding.Split('=', 2) is not [var prefix, { Length: > 0 } uri] || !XmlChars.IsLocalName(prefix))
                throw new WrongCallException($"--namespace '{binding}' is not PREFIX=URI.");
            prefixes[prefix] = uri;
        }

        try
        {
            document.SelectionNamespaces =
                string.Join(' ', prefixes.Select(pair => $"xmlns:{pair.Key}='{SecurityElement.Escape(pair.Value)}'"));
        }
        catch (ArgumentException e)
        {
            throw new WrongCallException(e.Message);
        }

        return new(pattern, document);
    }
}
