using RetroEngine;

namespace Game;

/// <summary>Shows how many coins are left, and opens a menu when there are none.</summary>
[Component, Requires<Label>]
public struct Counter()
{
    /// <summary>The menu to open.</summary>
    public NodePath Menu = "../Won";

    public static void Update(Node node, ref Counter counter)
    {
        ref var label = ref node.Get<Label>();
        int left = node.Tree.InGroup("coins").Count;
        if (left == 0 && label.Value > 0)
        {
            Celebrate(node, counter.Menu);
        }

        label.Value = left;
    }

    private static void Celebrate(Node node, NodePath menu)
    {
        node.App.Audio.Play("sounds/win.sfx.toml");
        node.Tween().Wait(1).Call(() => node.Find(menu)?.Call("open"));
    }
}
