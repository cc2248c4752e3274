using System.Runtime.CompilerServices;

namespace SchemaGen.Dom;

public sealed partial class DomDocument
{
    // Few documents are ever locked, and a lock that is never disposed of frees its handles when it is collected.
    private static readonly ConditionalWeakTable<DomDocument, ReaderWriterLockSlim> s_locks = [];

    private ReaderWriterLockSlim Lock => s_locks.GetValue(this, _ => new(LockRecursionPolicy.SupportsRecursion));

    /// <summary>
    /// Keeps those who take <see cref="WriteLock"/> out until the scope is disposed of, on the same thread. Readers share it.
    /// </summary>
    public IDisposable ReadLock()
    {
        Lock.EnterReadLock();
        return new LockScope(Lock.ExitReadLock);
    }

    /// <summary>
    /// Keeps all who take a lock out until the scope is disposed of, on the same thread. Either lock may be taken inside it.
    /// </summary>
    /// <exception cref="LockRecursionException">
    /// The thread holds only <see cref="ReadLock"/>, and waiting could never end.
    /// </exception>
    public IDisposable WriteLock()
    {
        Lock.EnterWriteLock();
        return new LockScope(Lock.ExitWriteLock);
    }

    private sealed class LockScope(Action exit) : IDisposable
    {
        private Action? _exit = exit;

        public void Dispose()
        {
            _exit?.Invoke();
            _exit = null;
        }
    }
}
