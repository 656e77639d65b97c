# The sentences of a report. Another language is another file, report.CODE.yaml, with the same keys.
# {name} is a slot. $...$ is mathematics: M_k has an index, Q^@left a superscript taken from index.left.

decimal_mark: ","
figure: Рисунок {number} – {text}
table: Таблица {number} – {text}
stretch: "{first}–{last}"
member: Стержень
node: Узел
section: Сечение

unit.m: м
unit.mm: мм
unit.m2: м²
unit.1/m: м⁻¹
unit.cm3: см³
unit.kN: кН
unit.kN/m: кН/м
unit.kNm: кН·м
unit.kNm2: кН·м²
unit.MPa: МПа
unit.rad: рад

index.left: лев
index.right: пр
index.upper: верх
index.lower: низ
index.start: нач
index.end: кон
index.live: вр
index.extreme: экстр
index.required: тр
index.support: оп
index.disks: Д
index.hinges: Ш
index.links: С
index.contours: К
index.nodes: У
index.bars: С
index.tan_alpha: "tg\u00a0α"

label.diagram: Эп.
label.influence: Л. в.
label.forces: Усилия

# Opening and closing
variant.bundled: Шифр {cipher}, схема {scheme}
variant.file: Шифр {cipher}
origin.bundled: >-
  Числа взяты из методических указаний, а схема – собственная схема strucmech. Чтобы решить схему из книги:
  strucmech scheme, правка файла, strucmech draw, strucmech solve --scheme.
origin.file: Числа взяты из методических указаний, схема – из файла пользователя.
given.heading: Исходные данные
given.table: Исходные данные по шифру
given.section: № сечения
given.panel: № панели
given.changed: "Часть данных задана вручную; в методических указаниях для этого шифра {values}."
given.parameters: "Параметры схемы: {values}."
scheme.title: Расчётная схема
scheme.figure: Заданная схема (размеры в метрах)
answers.heading: Ответ
answers.table: Результаты расчёта
answers.what: Величина
answers.value: Значение
answers.reactions: Опорные реакции
answers.section: Усилия в сечении $k$
answers.largest: Наибольший по модулю момент
answers.profile: Сечение балки
checks.summary: "Решение проверено: {names}. Относительное расхождение нигде не превышает {tolerance}."
check.equilibrium: система в целом находится в равновесии
check.forces: реакции и усилия совпадают с независимым расчётом методом конечных элементов
check.displacements: с ним же совпадают перемещения
check.answers: с ним же совпадают ответы
check.influence_lines: линии влияния дают те же усилия, что и эпюры

# Kinematic analysis
kinematics.heading: Кинематический анализ
kinematics.disks: >-
  Число дисков $Д$ = {disks}, простых шарниров $Ш$ = {hinges}, опорных связей $С_оп$ = {links}.
  Число степеней свободы:
kinematics.contours: >-
  Число дисков $Д$ = {disks}, простых шарниров $Ш$ = {hinges}, опорных связей $С_оп$ = {links},
  замкнутых бесшарнирных контуров $К$ = {contours}. Число степеней свободы:
kinematics.truss: >-
  Число узлов $У$ = {nodes}, стержней $С$ = {bars}, опорных связей $С_оп$ = {links}. Число степеней свободы:
kinematics.rank: >-
  Необходимое условие неизменяемости $W ≤ 0$ выполнено. Связи расположены так, что ни один узел не может
  сместиться без деформации стержней (ранг уравнений связей равен числу возможных перемещений).
kinematics.determinate: Система геометрически неизменяема и статически определима.
kinematics.indeterminate: Система геометрически неизменяема; степень статической неопределимости $n$ = {degree}.

# Equilibrium
check: "Проверка:"
check.whole: "Проверка равновесия системы в целом:"
reactions.negative: "Знак минус ({names}) означает, что действительное направление противоположно принятому."
system.numbers: "После подстановки чисел:"
system.solution: "Решая уравнения совместно, получаем:"
extremum: >-
  На участке {stretch} поперечная сила меняет знак, поэтому момент имеет экстремум. Находим расстояние до него
  от точки {start} и сам момент:

# The hinged beam
beam.necessary: Необходимое условие геометрической неизменяемости выполнено. Проверим, как соединены диски.
beam.stands.clamped: Балка {beam} защемлена в точке {first} и потому неподвижна.
beam.stands.two_supports: Балка {beam} стоит на двух опорах {first} и {second}.
beam.stands.support_and_slider: Балка {beam} закреплена опорой {first} и скользящей заделкой {second}.
beam.stands.hinge_and_slider: Балка {beam} присоединена шарниром {first} и закреплена скользящей заделкой {second}.
beam.stands.hinge_and_support: >-
  Балка {beam} присоединена шарниром {first} и опорным стержнем {second}, ось которого не проходит через шарнир.
beam.stands.two_hinges: Балка {beam} подвешена к соседним балкам на шарнирах {first} и {second}.
beam.lengthwise: От горизонтального смещения систему удерживает опора {node}.
beam.sufficient: Следовательно, система геометрически неизменяема и статически определима.
storeys.heading: Поэтажная схема
storeys.single: Промежуточных шарниров нет, поэтому поэтажная схема состоит из одной основной балки.
storeys.rule: >-
  Мысленно удаляем шарниры. Основные балки несут нагрузку самостоятельно и образуют первый этаж; второстепенные
  опираются на них и располагаются выше (рисунок {figure}).
storeys.level: "Этаж {level}: {beams}."
storeys.borrowed: >-
  Горизонтальная связь, которую основная балка ({beams}) получает от соседних через шарнир, условно перенесена
  на её опору.
storeys.figure: Поэтажная схема
beam.forces.heading: Опорные реакции и эпюры $M$ и $Q$
beam.forces.order: >-
  Расчёт ведём сверху вниз. Реакцию $V$ в шарнире передаём нижележащей балке с обратным направлением.
beam.forces.signs: >-
  В уравнениях равновесия положительны моменты против часовой стрелки. Усилие в сечении находим по силам с той
  стороны, где их меньше: $M > 0$ растягивает нижние волокна, $Q > 0$ вращает отсечённую часть по часовой стрелке.
beam.anchor: >-
  Горизонтальной связи нет, и вдоль оси балку удерживает наклонная опора {node}. Сначала находим её реакцию
  и вертикальную составляющую этой реакции:
beam.anchor.system: >-
  Горизонтальной связи нет, и реакции наклонных опор зависят друг от друга. Реакцию опоры {node} находим из
  уравнений равновесия всей балки, после чего считаем её известной нагрузкой:
storey.heading: Балка {beam} (этаж {number})
storey.pressure: Сверху передаётся давление {forces}.
storey.reactions: Опорные реакции находим из уравнений равновесия (рисунок {figure}).
storey.figure: Расчётная схема балки {beam}
storey.moments: "Изгибающие моменты в характерных сечениях:"
storey.shears: "Поперечные силы:"
beam.whole.heading: Балка в целом
beam.inclined: "Полные реакции наклонных опор:"
beam.horizontal: "Горизонтальная реакция:"
beam.no_horizontal: Горизонтальных нагрузок нет, поэтому {reaction} и продольные силы равны нулю.
beam.axial: "Продольные силы (растяжение положительно):"
beam.whole.check: "Проверка равновесия всей балки:"
section.heading: Усилия в заданном сечении $k$
section.place: Сечение принадлежит балке {beam} и отстоит от точки {node} на {distance} м.
section.left_of: Оно взято слева от опоры {node}.
section.right_of: Оно взято справа от опоры {node}.
section.before_force: Приложенную в этой точке силу считаем стоящей справа от сечения.
section.before_couple: Приложенный в этой точке момент считаем действующим справа от сечения.
section.forces: "Усилия в нём:"

# Influence lines of a beam
influence.heading: Линии влияния
influence.rule: >-
  Каждую линию влияния строим сначала в пределах своего этажа, как для простой балки, а затем продолжаем на
  вышележащие этажи прямыми с переломами под шарнирами. Ординаты $y$ вычисляем в характерных точках и под нагрузками;
  положительные откладываем вверх (рисунок {figure}).
influence.line: Линия влияния {name}
influence.by_equations: >-
  Реакции наклонных опор связаны уравнением $ΣX = 0$, поэтому ординаты находим, поочерёдно ставя единичный груз
  в характерные точки и решая уравнения равновесия всей балки:
influence.home.reaction: Опора принадлежит балке {beam}.
influence.home.section: Сечение принадлежит балке {beam}.
influence.z: Координату единичного груза $z$ отсчитываем от точки {origin} вправо.
influence.reaction: "Из равновесия балки {law}, откуда:"
influence.span.left: "Груз левее сечения; из равновесия правой части {law}:"
influence.span.right: "Груз правее сечения; из равновесия левой части {law}:"
influence.idle.left: Пока груз левее сечения, консоль за сечением не нагружена и {law}.
influence.idle.right: Когда груз правее сечения, консоль за сечением не нагружена и {law}.
influence.overhang.left: "Груз на консоли левее сечения даёт {law}:"
influence.overhang.right: "Груз на консоли правее сечения даёт {law}:"
influence.overhang_moment.left: "Груз на консоли, на расстоянии $u$ левее сечения, даёт {law}:"
influence.overhang_moment.right: "Груз на консоли, на расстоянии $u$ правее сечения, даёт {law}:"
influence.to_support: На балке {beam} проводим прямую от ординаты под шарниром {hinge} через нуль под опорой {pivot}.
influence.to_hinge: На балке {beam} проводим прямую от ординаты под шарниром {hinge} к нулю под шарниром {pivot}.
influence.level: "Балка {beam} передаёт на шарнир {hinge} весь груз, поэтому ординаты на ней постоянны:"
influence.similar: "Из подобия треугольников:"
influence.zero: На остальной длине ({beams}) груз этого усилия не вызывает, и ординаты равны нулю.
influence.values.heading: Усилия по линиям влияния
influence.values.rule: "Усилие от заданной нагрузки вычисляем по формуле:"
influence.values.formula: S = ΣP·y + ΣM·tg α + Σq·Ω
influence.values.signs: >-
  Здесь $y$ – ордината под силой, $α$ – угол наклона линии влияния под моментом, $Ω$ – её площадь под распределённой
  нагрузкой. Положительны силы, направленные вниз, и моменты, действующие по часовой стрелке; $tg α > 0$, если линия
  поднимается слева направо. Нагрузки над нулевыми участками в сумму не входят.
influence.value: Определение {name}
influence.prepare.areas: "Площади под распределённой нагрузкой (ординаты берём со своими знаками):"
influence.prepare.slopes: "Наклон линии влияния под моментом:"
influence.prepare.areas_slopes: "Площади под распределённой нагрузкой и наклон под моментом:"
influence.ramp: >-
  Интенсивность нагрузки переменна ({stretches}), поэтому вместо $q·Ω$ перемножаем её эпюру с линией влияния
  по формуле трапеций.
influence.horizontal: >-
  Через наклонную опору на это усилие влияют и горизонтальные силы: единичная сила, направленная вправо, даёт {value}.
influence.sum: "Суммируем действие нагрузок:"
influence.unloaded: "Над ненулевыми участками нагрузок нет:"
influence.agree: Значения, найденные двумя способами, совпадают (таблица {table}).
influence.table: Сравнение результатов
influence.table.force: Усилие
influence.table.direct: Аналитически
influence.table.line: По линии влияния

# The rolled section
profile.heading: Подбор сечения
profile.moment: >-
  Балка имеет постоянное сечение, поэтому опасно сечение с наибольшим по модулю моментом: {moment} ({where}).
  Из условия прочности при $[σ]$ = 180 МПа находим требуемый момент сопротивления (множитель 10³ переводит кН·м/МПа в см³):
profile.at_point: в точке {point}
profile.at_extremum: экстремум на балке {beam}
profile.chosen: По сортаменту (ГОСТ 8239–89) принимаем двутавр № {number}, у которого {modulus}.
profile.smaller: Предыдущего профиля, № {number}, недостаточно ({modulus}).
profile.stress: "Наибольшее напряжение:"
profile.holds: Условие прочности выполнено.
profile.none: >-
  Ни один прокатный двутавр по ГОСТ 8239–89 не подходит: у самого большого, № {number}, {modulus}.
  Нужно составное сечение.
profile.answer: двутавр № {number}, {stress}
profile.answer.none: прокатного двутавра недостаточно

task.1.title: Задача 1. Расчёт статически определимой многопролётной балки
task.1.statement: >-
  Для балки на рисунке {figure} требуется построить эпюры $M$ и $Q$, линии влияния $M$ и $Q$ в сечении {section}
  (далее – сечение $k$) и реакции {reaction}, найти по линиям влияния эти усилия и подобрать прокатный двутавр
  при $[σ]$ = 180 МПа.
task.1.scheme: Заданная балка (размеры в метрах)
task.1.diagrams: По найденным ординатам строим эпюры (рисунок {figure}); эпюру $M$ – со стороны растянутых волокон.
task.1.sheet: Балка, её поэтажная схема, эпюры и линии влияния

# Any structure
analysis.title: Расчёт плоской стержневой системы
analysis.statement: Для системы на рисунке {figure} требуется найти опорные реакции, усилия и перемещения.
analysis.crowded: Стержней слишком много для подписей на рисунках, поэтому числа приведены только в таблицах.
stiffness.bending: "Жёсткость при изгибе у всех стержней одинакова: {value}."
stiffness.axial: "Жёсткость при растяжении у всех стержней одинакова: {value}."
stiffness.inextensible: Продольными деформациями изгибаемых стержней пренебрегаем.
stiffness.mixed: "Продольные деформации учитываем для стержней {members}."
stiffness.member: "{member} ({value})"
stiffness.multiple: "{factor}{unit}"
analysis.reactions.heading: Опорные реакции
analysis.reactions: >-
  Расчёт выполнен в матричной форме, из уравнений равновесия узлов и условий совместности деформаций. Положительные
  направления реакций показаны на рисунке {figure}:
analysis.reactions.figure: Опорные реакции
analysis.forces.heading: Внутренние усилия
analysis.bars: Усилия в стержнях приведены в таблице {table}; растяжение положительно.
analysis.bars.table: Усилия в стержнях
analysis.ends: >-
  Усилия в начале и в конце каждого стержня приведены в таблице {table}. Если идти от начала стержня к концу,
  положительный момент растягивает волокна справа; положительная сила $Q$ вращает элемент по часовой стрелке,
  положительная сила $N$ растягивает его.
analysis.ends.table: Усилия по концам стержней
analysis.inner: >-
  В таблице {table} даны усилия в промежуточных сечениях, перед стоящей в них нагрузкой; $z$ – расстояние
  от начала стержня.
analysis.inner.table: Усилия в промежуточных сечениях
analysis.extremum: экстремум $M$
analysis.beam.figure: Балка и эпюры внутренних усилий
diagrams.zero: Усилия {names} во всех стержнях равны нулю.
diagrams.one: Эпюра {names}
diagrams.several: Эпюры {names}
diagrams.truss: Усилия в стержнях
analysis.displacements.heading: Перемещения
analysis.displacements: >-
  Перемещения узлов приведены в таблице {table}, деформированная схема – на рисунке {figure}. Положительны
  перемещения вправо и вверх.
analysis.relative: Жёсткости заданы в долях {unit}, поэтому перемещения умножены на {unit} (силы в кН, длины в м).
analysis.absolute: Жёсткости заданы в кН·м² и кН.
analysis.rotations: Угол поворота $φ$ положителен против часовой стрелки; у шарнирного узла общего угла поворота нет.
analysis.times: "{unit}·{name}"
analysis.displacements.table: Перемещения узлов
deflected.figure: Деформированная схема (перемещения увеличены)
