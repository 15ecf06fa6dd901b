namespace RetroEngine;

/// <content>Finding nodes by component and by group.</content>
public sealed partial class SceneTree
{
    private readonly Stack<List<Entity>> _spareLists = [];

    /// <summary>The nodes that have a component. Nodes may be added and freed while the result is enumerated.</summary>
    public NodeSet With<T>()
        where T : struct => Matching(Queries<T>.All);

    /// <summary>The nodes that match a query. Nodes may be added and freed while the result is enumerated.</summary>
    public NodeSet Matching(QueryDescription query) => new(this, query, null);

    /// <summary>The nodes in a group. Nodes may be added and freed while the result is enumerated.</summary>
    public NodeSet InGroup(string group) => new(this, Queries<Groups>.All, group);

    internal void ForEach<T>(NodeSystem<T> system)
        where T : struct
    {
        foreach (var node in With<T>())
        {
            if (node.Has<T>() && node.CanProcess)
            {
                system(node, ref node.Get<T>());
            }
        }
    }

    internal List<Entity> RentList() => _spareLists.TryPop(out var list) ? list : [];

    internal void Return(List<Entity> list)
    {
        list.Clear();
        _spareLists.Push(list);
    }
}
