using SchemaGen.Dom;

namespace SchemaGen.Conformance.Tests.W3cDom;

/// <summary>Records the calls to a user data handler, under the names that the suite reads them by.</summary>
internal sealed class UserDataMonitor
{
    public List<object> AllNotifications { get; } = [];

    public void Handle(DomUserDataOperation operation, string key, object data, DomNode source, DomNode destination) =>
        AllNotifications.Add(new Notification(operation, key, data, source, destination));

    private sealed record Notification(DomUserDataOperation Operation, string Key, object Data, DomNode Src, DomNode Dst);
}
