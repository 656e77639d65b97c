"""The beam of cipher 583, task 1, solved by anaStruct. Prints the vertical reactions."""

from itertools import pairwise

from anastruct import SystemElements

system = SystemElements()
for start, end in pairwise([0, 6, 9, 11.7, 17.7, 19.3, 31.3, 33.7]):
    system.add_element([[start, 0], [end, 0]])
for node in (4, 5):
    system.add_internal_hinge(node)
system.add_support_hinged(1)
for node in (3, 6, 7):
    system.add_support_roll(node)
system.moment_load(1, Tz=2.4)
system.point_load([2, 8], Fy=[5, 5])
system.q_load(1.5, [4, 5, 6], direction="y")
system.solve()
print([round(abs(float(system.get_node_results_system(node)["Fy"])), 3) for node in (1, 3, 6, 7)])
