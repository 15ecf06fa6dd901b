namespace RetroEngine;

/// <content>Tweens.</content>
public readonly partial record struct Node
{
    /// <summary>Starts a tween of this node; add its steps to the result.</summary>
    public Tween Tween() => App.GetService<TweenSystem>().Start(this);
}
