namespace RetroEngine.Ecs.Tests;

public class AllocationTests
{
    private static readonly QueryDescription Moving = new QueryDescription().WithAll<Position, Speed>();

    [Fact]
    public void Queries_structural_changes_and_a_reused_buffer_allocate_nothing_once_warm()
    {
        var world = new World();
        var buffer = new CommandBuffer();
        Churn(world, buffer);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Churn(world, buffer);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(0, world.Count);
    }

    private static void Churn(World world, CommandBuffer buffer)
    {
        for (int i = 0; i < 500; i++)
        {
            var entity = world.Create(new Position(i), new Label("a"));
            world.Add(entity, new Speed(1));
            world.Remove<Label>(entity);
            world.Get<Position>(entity).X++;
        }

        world.Query(Moving, static (ref Position position, ref Speed speed) => position.X += speed.X);
        foreach (var chunk in world.Query(Moving))
        {
            foreach (var entity in chunk.Entities)
            {
                var created = buffer.Create();
                buffer.Add(created, new Frozen());
                buffer.Destroy(created);
                buffer.Set(entity, new Label("b"));
                buffer.Remove<Speed>(entity);
                buffer.Destroy(entity);
            }
        }

        buffer.Playback(world);
    }
}
