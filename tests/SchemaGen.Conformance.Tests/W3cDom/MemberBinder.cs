using System.Globalization;
using System.Reflection;
using SchemaGen.Dom;

namespace SchemaGen.Conformance.Tests.W3cDom;

/// <summary>Calls a public member by its W3C name, passing arguments by theirs, so the suite also checks our names.</summary>
internal static class MemberBinder
{
    private const BindingFlags Members = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;

    // The IDL's parameter names that we do not share.
    private static readonly Dictionary<string, string> s_idlNames = new()
    {
        ["node"] = "n",
        ["typeNamespace"] = "typeNamespaceArg",
        ["typeName"] = "typeNameArg",
        ["text"] = "arg",
    };

    public static object Call(object target, string member, Dictionary<string, object> arguments)
    {
        Assert.True(target is not null, $"'{member}' is asked of null.");
        MethodInfo method = Find(target.GetType(), member, arguments.Count)
            ?? throw new MissingMemberException(target.GetType().Name, member);
        object[] values =
        [
            .. method.GetParameters().Select(parameter =>
                Convert(method.GetParameters().Length == 1 ? arguments.Values.Single() : Argument(arguments, parameter),
                    parameter.ParameterType)),
        ];
        object result = method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, values, CultureInfo.InvariantCulture);
        return result is Enum ? System.Convert.ToInt32(result, CultureInfo.InvariantCulture) : result;
    }

    // Accessors are looked up as methods, because an override of a getter alone hides the inherited setter from PropertyInfo.
    private static MethodInfo Find(Type type, string member, int argumentCount)
    {
        string[] names = [member, (argumentCount == 0 ? "get_" : "set_") + member];
        return type.GetMethods(Members)
            .Where(method => names.Contains(method.Name, StringComparer.OrdinalIgnoreCase))
            .MinBy(method => Math.Abs(method.GetParameters().Length - argumentCount));
    }

    // The suite leaves out a version that is null.
    private static object Argument(Dictionary<string, object> arguments, ParameterInfo parameter) =>
        arguments.TryGetValue(parameter.Name, out object value) ? value
            : parameter.Name == "version" ? null
            : arguments[s_idlNames[parameter.Name]];

    private static object Convert(object value, Type type) =>
        type.IsEnum ? Enum.ToObject(type, value)
            : value is UserDataMonitor monitor ? new DomUserDataHandler(monitor.Handle)
            : value;
}
