## Words

yes = Sim
no = Não
decimal-mark = {","}
and-more = e mais { $count }
and = e
ignore = Ignorar
status-cancelled = Cancelada
status-no-room = Dispensa sala
also-cells =
    { $count ->
        [one] { $text } O mesmo ocorre em { $cells }.
       *[other] { $text } O mesmo ocorre em mais { $count } células: { $cells }.
    }
quoted = “{ $text }”
two-sentences = { $first } { $second }
no-room = sem sala
closed = Bloqueada
closed-for = Bloqueada: { $reason }
seat-count =
    { $count ->
        [one] { $count } lugar
       *[other] { $count } lugares
    }
student-count =
    { $count ->
        [one] { $count } aluno
       *[other] { $count } alunos
    }
meetings-a-week =
    { $count ->
        [one] { $count } aula por semana
       *[other] { $count } aulas por semana
    }
day-monday = Segunda
day-tuesday = Terça
day-wednesday = Quarta
day-thursday = Quinta
day-friday = Sexta
day-saturday = Sábado
day-sunday = Domingo
span-whole = Semestral
span-first = 1º bimestre
span-second = 2º bimestre
span-odd = semanas ímpares
span-even = semanas pares
span-from = desde { $date }
span-until = até { $date }
span-listed = semanas { $weeks }
span-count =
    { $count ->
        [one] uma vez
       *[other] { $count } vezes
    }
weeks-odd = ímpares
weeks-even = pares
level-undergraduate = Graduação
level-graduate = Pós-graduação
level-error = Problema
level-warning = Atenção
level-info = Informação

## File and sheet names. Users and programs rely on them, so they never change.

suffix-allocation = alocação
suffix-check = verificação
suffix-draft = completar
suffix-model = modelo
template-file = modelo.xlsx
sheet-summary = Resumo
sheet-questions = Perguntas
sheet-meanings = Significados
sheet-grid = Grade
sheet-allocation = Alocação
sheet-broken = Regras quebradas
sheet-unplaced = Sem sala
sheet-moves = Mudanças
sheet-exceptions = Exceções
sheet-planning = Planejamento
sheet-occupancy = Ocupação
sheet-room-changes = Trocas de sala
sheet-notices = Avisos
sheet-reading = Leitura
sheet-comparison = Comparação
sheet-by-room = Por sala
sheet-by-programme = Por curso
sheet-by-department = Por departamento
sheet-by-teacher = Por docente
sheet-cohort-spread = Salas por fase
sheet-programme-spread = Salas por curso
sheet-free-rooms = Salas livres
sheet-instructions = Instruções
sheet-rooms = Salas
sheet-classes = Turmas
sheet-closures = Bloqueios
sheet-updates = Atualizações
sheet-events = Eventos
sheet-teachers = Docentes
sheet-preferences = Preferências
sheet-parameters = Parâmetros
sheet-periods = Horas-aula

## Column titles. They never change either.

head-class = Disciplina
head-day = Dia
head-start = Início
head-end = Fim
head-time = Horário
head-room = Sala
head-enrolled = Alunos
head-seats = Lugares
head-seat-use = Uso dos lugares
head-period = Período
head-title = Nome
head-programme = Curso
head-programmes = Curso(s)
head-teachers = Docente
head-notes = Observações
head-current = Sala atual
head-proposed = Sala proposta
head-assigned = Sala atribuída
head-pin = Sala fixa
head-students = Vagas por disciplina
head-part-enrolled = Parcela JúpiterWeb
head-part-first-year = Parcela ingressantes
head-part-mirrored = Parcela espelho
head-last-year = Alunos no ano anterior
head-fault = Problema da sala
head-reason = Motivo
head-ways-out = O que fazer
head-from = De
head-to = Para
head-what-changed = O que mudou
head-kind = Tipo
head-file = Arquivo
head-sheet = Planilha
head-cell = Célula
head-notice = Aviso
head-meetings = Aulas
head-weekly-hours = Horas por semana
head-week-share = Parte da semana
head-changes = Trocas
head-rooms-and-days = Salas e dias
head-room-and-seats = Sala (lugares)
head-rooms-used = Salas usadas
head-main-room = Sala principal
head-main-share = Parte na principal
head-meetings-by-room = Aulas em cada sala
head-free-from = Livre de
head-free-until = Livre até
head-hours = Horas
head-periods = Horas-aula
head-weekly-periods = Horas-aula por semana
head-only-in = Só em
head-except-on = Exceto em
head-lab = Laboratório
head-resources = Recursos
head-last-resort = Preferencialmente Vazia
head-building = Prédio
head-seats-short = Lug.
head-campus = Campus
head-reserved-for = Reservada para
head-parts = Partes
head-together = Junto com
head-priority = Prioridade
head-department = Departamento
head-cohort = Curso e fase
head-buildings-used = Prédios usados
head-buildings = Prédios
head-code = Disciplina (código)
head-section = Turma
head-enrolment = Inscritos
head-needs-lab = Utilizará laboratório?
head-forbidden = Salas proibidas
head-staff-number = NUSP
head-level = Nível
head-weeks = Semanas
head-first-date = Data início
head-last-date = Data fim
head-subject = Curso ou disciplina
head-preferred = Sala ou prédio preferido
head-parameter = Parâmetro
head-value = Valor
head-meaning = Explicação
head-column = Coluna
head-read-as = Lida como
head-notation = Notação
head-example = Exemplo
head-doubt = Dúvida
head-confirmed = Confirmada
head-guess = Palpite do ensala
head-term = Semestre letivo
head-half = Bimestre
head-dates = Datas
head-phase = Fase
head-status = Situação
head-own-size = Alunos
head-class-period = Hora-aula
head-where = Onde
head-question = Pergunta
head-answer = Resposta
head-outcomes = O que muda com cada resposta
head-means = Significa
head-room-type = Tipo de sala
head-date = Data
head-people = Pessoas
head-classes = Turmas
head-event = Evento
head-exam = Prova
head-rooms = Salas
head-frequency = Frequência
head-occupancy = Ocupação
head-utilisation = Utilização
head-needed-at-peak = Procura no pico
head-needed-at-most = Procura máxima
head-at-busiest = Nas horas mais cheias
head-seats-per-student = Lugares por aluno
head-what-if = E se
head-unplaced = Aulas sem sala
head-further = A mais que hoje
head-if-closed = Sem sala se fechar
head-losers = Quem ficaria sem sala
head-exam-seats = Lugares em prova

## Parameters. Their names never change either.

parameter-waste = Peso dos lugares vazios
parameter-room-change = Peso da troca de sala
parameter-last-resort = Peso da sala preferencialmente vazia
parameter-move = Peso da mudança
parameter-fresh = Começar do zero
parameter-keep = Manter as salas atuais
parameter-excess = Excesso tolerado (%)
parameter-crowding = Peso da sala lotada
parameter-crowded-above = Sala lotada acima de (%)
parameter-same-day-change = Peso extra da troca no mesmo dia
parameter-distance = Peso da distância
parameter-student-left = Peso do aluno sem sala
parameter-teacher-rooms = Peso das salas do docente
parameter-teacher-buildings = Peso dos prédios do docente
parameter-cohort-rooms = Peso das salas da fase
parameter-cohort-buildings = Peso dos prédios da fase
parameter-back-to-back = Peso da troca entre aulas seguidas
parameter-gap = Intervalo entre turmas (min)
parameter-time-limit = Tempo limite (s)
parameter-opens = Hora de abertura
parameter-closes = Hora de fechamento
parameter-semester-starts = Início do semestre
parameter-semester-ends = Fim do semestre
parameter-second-half-starts = Início do 2º bimestre
parameter-lesson-minutes = Duração da hora-aula (min)
parameter-intranet = Pasta da intranet
parameter-calendars = Pasta dos calendários
parameter-leave-out = Planilhas omitidas
parameter-plan = Fazer o planejamento
meaning-waste = Custo de cada 1% de lugares vazios em uma aula.
meaning-room-change = Custo de cada sala que uma turma usa além da primeira.
meaning-last-resort = Custo de cada aula em sala marcada como Preferencialmente Vazia.
meaning-move = Custo de tirar uma aula da sua Sala atribuída, quando um resultado é arrastado de novo.
meaning-fresh = Sim ignora a coluna Sala atribuída e refaz tudo.
meaning-keep = Sim deixa cada aula na Sala atual, desfaz os choques e aloca as que estão sem sala. Lugares e alunos podem então faltar.
meaning-excess = Quantos alunos a mais que os lugares uma sala aceita, só para uma aula não ficar sem sala.
meaning-crowding = Custo de cada aula em sala lotada. 0 desliga; experimente 10.
meaning-crowded-above = Uso dos lugares acima do qual a sala conta como lotada.
meaning-same-day-change = Soma-se ao peso da troca quando a turma troca de sala no mesmo dia. 0 desliga.
meaning-distance = Custo de cada unidade de distância (colunas Dis) até a sala ou o prédio preferido. 0 desliga.
meaning-student-left = Quando alguma aula precisa ficar sem sala, o custo de cada aluno dela. Faz com que fiquem de fora as turmas menores.
meaning-teacher-rooms = Custo de cada sala, além da primeira, que um docente usa no dia. Experimente 50. 0 desliga.
meaning-teacher-buildings = Custo de cada prédio, além do primeiro, que um docente usa no dia. 0 desliga.
meaning-cohort-rooms = Custo de cada sala, além da primeira, que uma fase de um curso usa na semana. Experimente 50. 0 desliga.
meaning-cohort-buildings = Custo de cada prédio, além do primeiro, que uma fase de um curso usa na semana. 0 desliga.
meaning-back-to-back = Custo de cada vez que um docente troca de sala entre aulas separadas por até 20 minutos; o dobro se o prédio também muda. Experimente 100. 0 desliga.
meaning-gap = Minutos em que a sala fica livre entre uma turma e outra.
meaning-time-limit = Quanto esperar, no máximo. Em branco, 30 segundos.
meaning-opens = Para Ocupação e Salas livres. Em branco, a hora da primeira aula.
meaning-closes = Para Ocupação e Salas livres. Em branco, a hora em que a última aula termina.
meaning-semester-starts = O primeiro dia de aula. A semana dele é a semana 1, que é ímpar.
meaning-semester-ends = O último dia de aula. Com o início, dá datas às turmas que não têm, para bloqueios, eventos e calendários.
meaning-second-half-starts = Permite que turmas com datas dividam a sala com turmas de um bimestre.
meaning-lesson-minutes = Para horários dados por início e número de aulas. Em branco, 50 minutos.
meaning-intranet = Se preenchida, os arquivos CSV da intranet são salvos nessa pasta, ao lado do resultado.
meaning-calendars = Se preenchida, um calendário (.ics) de cada sala, docente e curso é salvo nesta pasta, ao lado do resultado. Precisa das datas do semestre.
meaning-plan = Sim acrescenta a planilha Planejamento: quais salas sobram, quanto crescimento elas comportam e o que construir.
meaning-leave-out = Planilhas a não gerar, separadas por vírgula. Exemplo: Por curso, Salas livres.

## What each sheet is for

about-summary = O resultado em poucas palavras.
about-questions = O que o ensala não teve como saber. Por ora valeu a opção 1 de cada pergunta. Escolha a resposta em cada célula amarela, salve e arraste este arquivo de novo sobre o ensala.
about-questions-of-draft = O que o ensala não teve como saber no arquivo original. Por ora valeu a opção 1 de cada pergunta. Escolha a resposta em cada célula amarela. Se alguma não for a opção 1, salve e arraste este arquivo junto com o original: você recebe uma nova planilha para completar.
about-questions-with-offer = Escolha uma resposta em cada célula amarela e salve. A primeira pergunta só precisa deste arquivo. Nas outras, o ensala adotou a opção 1: se a sua resposta for outra, arraste este arquivo junto com o original.
about-grid = Todas as salas, dia a dia. Cada bloco mostra a turma e alunos/lugares.
about-allocation = Uma linha por aula, para filtrar e ordenar.
about-broken = Cada regra que a alocação em vigor quebra, com a célula.
about-unplaced = Cada aula sem sala, o motivo e o que fazer. Cada sugestão foi conferida sozinha: aplique uma de cada vez.
about-moves = Quem avisar: quem entrou, saiu, mudou de tamanho, de horário ou de sala desde o resultado anterior.
about-exceptions = Para o mural: as salas dos eventos e das provas, e as aulas que ficam em outra sala em alguma data.
about-planning = De quantas salas este horário precisa, como são usadas, e o que acontece se crescer. Nenhuma aula muda de horário.
about-occupancy = Quanto cada sala é usada. Uma aula de um bimestre conta pela metade.
about-room-changes = As turmas que usam mais de uma sala, e por quê.
about-notices = O que foi ignorado, suposto ou ficou sem sala, com a célula no arquivo de entrada.
about-reading = Como cada coluna do seu arquivo foi entendida. As linhas laranja são dúvidas. Se uma está errada, escolha outro sentido em Lida como; se está certa, escolha Sim em Confirmada. Depois salve e arraste este arquivo de novo sobre o ensala.
about-reading-of-draft = Como cada coluna do arquivo original foi entendida. As linhas laranja são dúvidas. Se uma está errada, escolha outro sentido em Lida como, salve e arraste este arquivo junto com o original: você recebe uma nova planilha para completar.
about-reading-briefly = Como cada coluna do seu arquivo foi entendida, e onde corrigir.
about-grid-unsized = Todas as salas, dia a dia.
about-free-rooms-unsized = Os intervalos livres de cada sala. Para terça às 14:00, filtre Dia, Livre de ≤ 14:00 e Livre até > 14:00.
about-comparison = A proposta ao lado da Sala atual: dois mapas da semana e, abaixo, as aulas que mudam.
about-by-room = O horário de cada sala em uso, uma página por porta.
about-by-programme = O horário semanal de cada curso, com as salas.
about-by-department = O horário semanal de cada planilha de turmas, com as salas.
about-by-teacher = O horário semanal de cada docente, com as salas.
about-cohort-spread = As salas e os prédios que cada fase de cada curso usa na semana.
about-programme-spread = Por quantas salas as aulas de cada curso se espalham.
about-free-rooms = Os intervalos livres de cada sala. Para 40 pessoas na terça às 14:00, filtre Dia, Livre de ≤ 14:00, Livre até > 14:00 e Lugares ≥ 40.

## The verdict and the summary

headline-all =
    { $total ->
        [one] A única aula tem sala.
       *[other] Todas as { $total } aulas têm sala.
    }
headline-some =
    { $unplaced ->
        [one] Aulas com sala: { $placed } de { $total }. { $unplaced } ficou sem sala.
       *[other] Aulas com sala: { $placed } de { $total }. { $unplaced } ficaram sem sala.
    }
headline-checked =
    { $broken ->
        [one] A alocação em vigor tem { $broken } regra quebrada. Aulas com sala: { $placed } de { $total }.
       *[other] A alocação em vigor tem { $broken } regras quebradas. Aulas com sala: { $placed } de { $total }.
    }
headline-dates =
    { $count ->
        [one] { $week } Em uma data, falta sala para uma aula ou evento.
       *[other] { $week } Em datas avulsas, falta sala para { $count } aulas ou eventos.
    }
quality-figures =
    { $changes ->
        [one] Em média, as aulas ocupam { $percent }% dos lugares. Há { $changes } troca de sala.
       *[other] Em média, as aulas ocupam { $percent }% dos lugares. Há { $changes } trocas de sala.
    }
quality-unsized =
    { $changes ->
        [one] Faltam lugares ou inscritos, e a lotação não foi conferida. Há { $changes } troca de sala.
       *[other] Faltam lugares ou inscritos, e a lotação não foi conferida. Há { $changes } trocas de sala.
    }
quality-proven = Está provado que esta é a melhor alocação possível, com estas regras e estes pesos.
quality-questions =
    { $count ->
        [one] Antes de tudo, responda à pergunta da planilha Perguntas: a resposta pode mudar a alocação.
       *[other] Antes de tudo, responda às { $count } perguntas da planilha Perguntas: as respostas podem mudar a alocação.
    }
quality-proven-as-read = Se o arquivo foi bem entendido, esta alocação é comprovadamente a melhor possível.
quality-proven-with-moves = Está provado que esta é a melhor alocação possível, contando o custo de cada mudança.
quality-proven-for-the-rest = Para as linhas que foram entendidas, está provado que esta é a melhor alocação possível.
quality-counts-moves = Isso conta o custo de cada mudança.
quality-by-hand = Esta alocação foi ajustada à mão. Ela não quebra nenhuma regra, mas pode haver uma melhor.
quality-by-hand-misfitting =
    { $count ->
        [one] Esta alocação foi ajustada à mão, e { $count } aula está em uma sala que não serve para ela.
       *[other] Esta alocação foi ajustada à mão, e { $count } aulas estão em salas que não servem para elas.
    }
quality-held = Esta alocação foi ajustada à mão ou atualizada, e por isso só mudou de sala o que era preciso. Pode haver outra de custo menor.
quality-kept =
    { $count ->
        [0] As salas atuais foram mantidas, e nenhuma aula muda de sala.
        [one] As salas atuais foram mantidas, e só { $count } aula muda de sala.
       *[other] As salas atuais foram mantidas, e só { $count } aulas mudam de sala.
    }
quality-kept-unproven = Não está provado que nenhuma outra alocação atenda mais aulas ou mude menos.
quality-gap = Não está provado que esta é a melhor alocação, mas a melhor custa no máximo { $percent }% menos.
quality-staged = Feita em etapas, esta alocação não é provada a melhor. A melhor custa no máximo { $percent }% menos.
quality-unproven = Não está provado que esta é a melhor alocação. Com um tempo limite maior, talvez se ache outra melhor.
quality-staged-unproven = Feita em etapas, esta alocação não é provada a melhor.
quality-fewest-unplaced = Nenhuma alocação deixa menos aulas sem sala.
quality-fewest-with-priority = Atendidas primeiro as aulas fixas e as prioritárias, nenhuma alocação deixa menos aulas sem sala.
costs-differ = A busca contou um custo de { $solver }, mas a conferência contou { $audit }. A alocação não quebra nenhuma regra, mas pode haver uma melhor. É uma falha do ensala: envie este arquivo a quem cuida dele.
search-cut-short = A busca foi interrompida: parte dela falhou ou não pôde começar. A alocação não quebra nenhuma regra, mas pode haver uma melhor. Feche outros programas e tente de novo.
kept-values-of-format = As planilhas de { $file } estão aqui com os valores, mas sem a formatação e as fórmulas. Para mantê-las também, salve antes esse arquivo como .xlsx.
kept-values-of-strict = { $file } está no formato Strict Open XML, e as planilhas dele estão aqui só com os valores. Para manter também a formatação e as fórmulas, salve-o antes como Pasta de Trabalho do Excel (.xlsx) comum.
kept-values-only = Não foi possível trazer a formatação e as fórmulas de { $file } sem danificar o resultado, e as planilhas dele estão aqui só com os valores. Abrir o arquivo no Excel e salvá-lo como .xlsx costuma resolver. (Causa: { $detail })
old-and-new = “{ $old }” agora é “{ $new }”
sheets-renamed = Um relatório ou outra planilha tem o nome que uma planilha de { $file } tinha. Por isso, no resultado, { $changes }. O conteúdo não mudou.
named-in-text = Esta fórmula cita “{ $old }” entre aspas, mas no resultado o nome é “{ $new }”. Troque o nome na fórmula.
named-in-text-of-file = A fórmula de um nome definido, de uma validação ou de uma formatação condicional de { $file } cita “{ $old }” entre aspas, mas no resultado o nome é “{ $new }”. Troque o nome na fórmula.
not-printed = A coluna nova está fora da área de impressão desta planilha, que deixa de fora as últimas colunas da tabela. Para imprimi-la, amplie a área em Layout da Página.
dates-recounted = { $file } conta as datas a partir de 1904, e o resultado, de 1900. Os dias são os mesmos, mas confira fórmulas e formatações condicionais que tenham uma data digitada como número.
not-kept = O resultado não mantém estas coisas de { $file }: { $things }. Elas continuam nesse arquivo.
lost-macros = macros
lost-pivot-tables = tabelas dinâmicas (os valores ficam)
lost-controls = botões, segmentações e objetos incorporados, com as figuras e os gráficos ao lado deles
lost-chart-sheets = planilhas que só têm um gráfico
lost-queries = ligações a dados externos (os valores ficam)
lost-pictures-in-cells = figuras dentro de células
lost-conversations = conversas nos comentários (ficam como anotações)
lost-outside-formulas = fórmulas que apontam para fora do resultado (os valores ficam)
lost-overwritten-formulas = fórmulas nas colunas que o ensala preenche
lost-theme-colours = as cores automáticas de gráficos e tabelas, que agora seguem o tema do primeiro arquivo
lost-protection = a proteção da pasta de trabalho, que vem do primeiro arquivo (a das planilhas fica)
lost-iteration = o cálculo iterativo, que vem do primeiro arquivo
lost-precision = a opção de precisão conforme exibido, que vem do primeiro arquivo
lost-manual-calculation = o cálculo manual (o resultado calcula sozinho)
quality-maybe-more =
    { $count ->
        [one] Outra alocação talvez dê sala a mais { $count } aula, no máximo.
       *[other] Outra alocação talvez dê sala a mais { $count } aulas, no máximo.
    }
summary-faults =
    { $count ->
        [one] Há 1 problema nos dados. Corrija e arraste o arquivo de novo (a lista completa está em Avisos):
       *[other] Há { $count } problemas nos dados. Corrija e arraste o arquivo de novo (a lista completa está em Avisos):
    }
summary-attention = O que precisa de atenção
attention-nothing = Nada.
summary-unexplained =
    { $count ->
        [one] { $count } valor não foi entendido. Você pode dizer o que ele significa na planilha Significados.
       *[other] { $count } valores não foram entendidos. Você pode dizer, uma só vez, o que cada um significa na planilha Significados.
    }
attention-questions =
    { $count ->
        [one] { $count } pergunta espera a sua resposta.
       *[other] { $count } perguntas esperam a sua resposta.
    }
attention-doubts =
    { $count ->
        [one] { $count } coluna pode ter sido mal entendida: confira-a primeiro.
       *[other] { $count } colunas podem ter sido mal entendidas: confira-as primeiro.
    }
attention-broken =
    { $count ->
        [one] { $count } regra quebrada, com a célula a corrigir.
       *[other] { $count } regras quebradas, com a célula a corrigir.
    }
attention-unplaced =
    { $count ->
        [one] { $count } aula sem sala, com o motivo e o que fazer.
       *[other] { $count } aulas sem sala, com o motivo e o que fazer.
    }
attention-unplaced-on-dates =
    { $count ->
        [one] { $count } aula ou evento sem sala na sua data, com o motivo e uma saída.
       *[other] { $count } aulas ou eventos sem sala nas suas datas, com o motivo e uma saída.
    }
attention-exceptions =
    { $count ->
        [one] { $count } exceção à semana: ponha no mural.
       *[other] { $count } exceções à semana: ponha no mural.
    }
attention-moved =
    { $count ->
        [one] { $count } aula mudou de sala: avise os docentes.
       *[other] { $count } aulas mudaram de sala: avise os docentes.
    }
attention-changes =
    { $count ->
        [one] { $count } alteração desde o resultado anterior, com quem avisar.
       *[other] { $count } alterações desde o resultado anterior, com quem avisar.
    }
attention-overfull =
    { $count ->
        [one] { $count } aula tem mais alunos que lugares.
       *[other] { $count } aulas têm mais alunos que lugares.
    }
attention-warnings =
    { $count ->
        [one] { $count } ponto a conferir.
       *[other] { $count } pontos a conferir.
    }
summary-figures = Números
figure-placed = Aulas com sala
figure-unplaced = Aulas sem sala
figure-seat-use = Uso médio dos lugares
figure-changes = Trocas de sala
figure-teacher-rooms = Salas a mais dos docentes no dia
figure-teacher-buildings = Prédios a mais dos docentes no dia
figure-cohort-rooms = Salas a mais das fases na semana
figure-cohort-buildings = Prédios a mais das fases na semana
figure-back-to-back = Trocas de sala dos docentes entre aulas seguidas
figure-moved = Mudanças desde o resultado anterior
figure-moved-kept = Aulas que mudam de sala
figure-excluded = Linhas não marcadas para alocar aqui
figure-absent = Linhas canceladas, a distância ou riscadas
figure-waste = Desperdício
figure-cost = Custo
figure-broken = Regras quebradas
summary-terms = O desperdício soma o percentual de lugares vazios de cada aula. O custo acrescenta as trocas de sala e os outros pesos de Parâmetros. Quanto menores, melhor.
summary-comparison = Comparação com a Sala atual
side-current = Atual
side-proposed = Proposta
summary-gain =
    { $count ->
        [one] Contando só a aula que tem sala nas duas alocações, o desperdício { $waste } e o custo { $cost }.
       *[other] Contando só as { $count } aulas que têm sala nas duas alocações, o desperdício { $waste } e o custo { $cost }.
    }
summary-afresh = O que se ganharia começando do zero
afresh-gains =
    { $count ->
        [one] Com outra alocação, o desperdício { $waste }, e as trocas de sala vão de { $before } para { $after }. { $count } aula mudaria de sala. Para obtê-la, ponha Não em Manter as salas atuais e Sim em Começar do zero, em Parâmetros.
       *[other] Com outra alocação, o desperdício { $waste }, e as trocas de sala vão de { $before } para { $after }. { $count } aulas mudariam de sala. Para obtê-la, ponha Não em Manter as salas atuais e Sim em Começar do zero, em Parâmetros.
    }
afresh-gains-nothing = Uma busca rápida não achou alocação melhor.
change-none = não muda
change-down = cai { $percent }%
change-up = sobe { $percent }%
change-from-nothing = sobe de 0 para { $after }
summary-sheets = Onde encontrar
summary-drop-again = Para mudar algo, edite as planilhas de salas e de turmas deste arquivo, salve e arraste-o de novo sobre o ensala: só muda de sala o que for preciso. Para obrigar uma sala, escreva-a na coluna Sala da turma.
summary-files = Lido de: { $files }.

## The other reports

legend = Legenda (alunos/lugares):
legend-unsized = Legenda:
legend-full = 75% ou mais
legend-fair = de 50% a 75%
legend-sparse = menos de 50%
legend-changes = {"*"} turma que troca de sala
legend-overfull = faltam lugares
chart-all = Uso de cada sala
chart-busiest = As { $count } salas mais usadas
heat-map = Salas em uso a cada hora, de { $rooms }
cause-own-needs = Necessidade da própria turma: nenhuma sala serve para todas as suas aulas (laboratório, sala fixa, tamanho ou aulas simultâneas).
cause-competition = Disputa por salas: as que serviriam para todas as suas aulas estão ocupadas em algum dos horários, ou devem ficar vazias.
cause-both = Em parte, necessidade da própria turma; em parte, disputa por salas.
cause-closure = Um bloqueio: cada sala que serviria para todas as aulas está fechada em um dos horários.
cause-last-resort = As únicas salas que serviriam para todas as aulas são preferencialmente vazias.
cause-choice = Nada obriga: há uma sala livre para todas as suas aulas. A troca vem dos pesos ou de uma escolha anterior.
map-by-room = Sala por sala (em % do tempo de sala que alguma das duas usa)
map-by-equivalents = Salas equivalentes (mesmos lugares e recursos) tratadas como uma só
kind-share = { $sign }  { $kind }: { $share }%
kind-same = mesma turma nas duas
kind-only-proposed = só na proposta
kind-only-current = só na atual
kind-different = turmas diferentes
moves-from-current =
    { $count ->
        [one] { $count } aula muda de sala
       *[other] { $count } aulas mudam de sala
    }

## The plan

plan-spare =
    { $count ->
        [one] Sobra { $count } das { $rooms } salas: o mesmo horário cabe em { $needed }.
       *[other] Sobram { $count } das { $rooms } salas: o mesmo horário cabe em { $needed }.
    }
plan-spare-as-today =
    { $count ->
        [one] Sobra { $count } das { $rooms } salas: em { $needed } cabem tantas aulas quanto hoje.
       *[other] Sobram { $count } das { $rooms } salas: em { $needed } cabem tantas aulas quanto hoje.
    }
plan-spare-none = Não sobra nenhuma sala: fechar qualquer uma das { $rooms } deixaria mais aulas sem sala.
plan-spare-none-found = Não foi achada sobra entre as { $rooms } salas, mas pode haver.
plan-spare-at-least = Dá para dispensar pelo menos { $count } das { $rooms } salas, e talvez mais.
plan-spare-unsized = Daria para dispensar { $count } das { $rooms } salas, se todas as turmas couberem nas que restam.
plan-spare-unreached = Não houve tempo para saber quantas salas sobram.
plan-growth = As salas comportam { $percent }% a mais de alunos em todas as turmas.
plan-growth-none = As salas não comportam crescimento geral: com 1% a mais de alunos, alguma turma já perde a sala.
plan-growth-none-found = Não foi achado modo de receber nem 1% a mais de alunos em todas as turmas.
plan-growth-double = As salas comportam o dobro de alunos em todas as turmas.
plan-growth-beyond =
    { $count ->
        [one] Com { $percent }%, mais { $count } aula fica sem sala.
       *[other] Com { $percent }%, mais { $count } aulas ficam sem sala.
    }
plan-growth-unreached = Não houve tempo para saber quanto crescimento as salas comportam.
plan-build =
    { $count ->
        [one] Construir { $room } resolveria { $places } aula, a única que está sem sala.
       *[other] Construir { $room } resolveria { $places } das { $count } aulas que estão sem sala.
    }
plan-build-later =
    { $count ->
        [one] Hoje não é preciso construir. Com { $percent }% a mais de alunos, { $room } resolveria { $places } aula, a única sem sala.
       *[other] Hoje não é preciso construir. Com { $percent }% a mais de alunos, { $room } resolveria { $places } das { $count } aulas sem sala.
    }
plan-build-nothing = Não é preciso construir: todas as aulas têm sala.
plan-build-no-help =
    { $count ->
        [one] Uma sala nova não ajudaria a aula que está sem sala: veja o motivo em Sem sala.
       *[other] Uma sala nova não ajudaria as { $count } aulas que estão sem sala: veja os motivos em Sem sala.
    }
plan-build-unreached = Não houve tempo para saber o que construir.
plan-new-room = uma sala de { $seats } lugares
plan-new-lab = um laboratório de { $seats } lugares
plan-new-on-campus = { $room } em { $campus }
plan-new-equipped = { $room } com todos os recursos
plan-needs-sizes = Para saber quanto crescimento as salas comportam, e o que construir, preencha os lugares e os inscritos.
plan-unproven = { $sentence }*
plan-proven = Todas as respostas estão comprovadas: nenhuma alocação faz melhor. Valem para as aulas semanais, sem eventos nem provas.
plan-partly-proven = Uma resposta com * é a melhor encontrada, sem comprovação. As outras estão comprovadas. Valem para as aulas semanais, sem eventos nem provas.
plan-unreached = O tempo máximo acabou antes de: { $questions }.
plan-unread =
    { $count ->
        [one] { $count } aula não foi entendida, e aqui não se guarda sala para ela.
       *[other] { $count } aulas não foram entendidas, e aqui não se guarda sala para elas.
    }
plan-as-read = Elas podem mudar com as suas respostas em Perguntas.
plan-peak =
    { $count ->
        [one] O pico é { $slot }, com { $count } aula.
       *[other] O pico é { $slot }, com { $count } aulas ao mesmo tempo.
    }
plan-by-size = Oferta e procura, por tamanho de sala
plan-about-sizes = Cada aula procura o tamanho da menor sala que lhe serve. Onde esse tamanho falta, ela ocupa uma sala maior.
plan-about-joined = Salas conjugadas contam pelas suas partes.
plan-band = { $least }–{ $most }
plan-band-up-to = até { $most }
plan-band-over = mais de { $most }
plan-band-of-labs = Lab., { $seats }
plan-by-building = Uso das salas
plan-about-use = Frequência é a parte do expediente em uso; ocupação, a parte dos lugares tomada nesse tempo; utilização, o produto das duas.
plan-about-frequency = Frequência é a parte do expediente em uso.
plan-unnamed = Sem nome
plan-others = Outros { $count }
plan-all-rooms = Todas as salas
plan-all-classes = Todas as turmas
plan-by-department = As horas mais cheias
plan-busiest = O quinto mais cheio da semana: { $hours }. Com as aulas bem distribuídas, 20% delas cairiam nessas horas.
plan-largest-departments = Estes são os { $shown } dos { $count } departamentos que mais dão aula.
plan-if-growing = E se as turmas crescerem?
plan-more-students = { $percent }% a mais de alunos
plan-if-closing = E se uma sala fechar?
plan-closing = fechar { $rooms }
plan-spare-rooms =
    { $count ->
        [one] A sala que sobra é { $rooms }.
       *[other] Estas podem fechar todas juntas: { $rooms }.
    }
plan-about-closing = Na tabela, cada sala fecha sozinha e as turmas são rearrumadas. Vêm primeiro as que mais fariam falta, e depois as menos usadas.
plan-more-on-screen =
    { $count ->
        [one] Na tela há mais { $count } sala.
       *[other] Na tela há mais { $count } salas.
    }
plan-all-losers = Todos os que ficariam sem sala
plan-about-losers = É uma escolha entre várias: outra turma do mesmo horário pode perder a sala no lugar desta. A lista pode passar da contagem, que admite dar sala a aulas que hoje não têm.
plan-loser = { $class } ({ $slot })

## Rules, reasons and ways out

unplaced = { $class }, { $slot }, ficou sem sala. { $why }
breach = { $class }, { $slot }: a sala { $room } { $rule }.
excused-by-pin = { $what } Foi usada porque está fixada na coluna Sala.
excused-by-excess = { $what } Foi usada dentro do Excesso tolerado.
rule-seats =
    { $short ->
        [one] tem { $seats } lugares para { $students } alunos (falta { $short })
       *[other] tem { $seats } lugares para { $students } alunos (faltam { $short })
    }
rule-seats-needed = tem { $seats } lugares, e são precisos { $needed }
seats-unknown = { $class }, { $slot }, vai para { $room }, cujos lugares não são conhecidos. Confira se cabe, ou escreva os lugares da sala.
rule-resources = não tem { $missing }
rule-needs-lab = não é laboratório
rule-is-lab = é laboratório, e a aula não pede um
rule-forbidden = está proibida para esta aula
rule-campus = não fica no campus { $campus }
rule-reserved = é reservada para { $owners }
rule-gap = tem { $class } ({ $slot }) a menos de { $minutes } minutos
rule-apart = não é a sala de { $class }, que tem aula junto ({ $room })
rule-pin = não é a sala fixada, { $room }
rule-closed = está bloqueada nesse horário
rule-closed-for = está bloqueada nesse horário ({ $reason })
rule-clash = também tem { $class }, { $slot } ({ $cell })
reason-no-room = Nenhuma sala serve. A mais próxima, { $room }, { $faults }.
reason-closed = As salas que servem estão bloqueadas nesse horário: { $rooms }.
reason-pins = A sala { $room } está fixada para esta aula ({ $here }) e para { $class } ({ $there }) ao mesmo tempo.
reason-pins-joined = Esta aula está fixada em { $room } ({ $here }), e { $class } em { $its_room } ({ $there }) ao mesmo tempo. As duas salas ocupam o mesmo espaço.
reason-no-campus = Nenhuma sala fica no campus dela, { $campus }.
reason-joined = { $what } Uma sala conjugada e as suas partes são um espaço só.
reason-gap = { $what } Isso conta o intervalo de { $minutes } minutos entre turmas.
assigned-dropped = A sala desta célula não foi mantida. { $what }
assigned-dropped-unless-pinned = A sala desta célula não foi mantida. { $what } Para obrigar uma sala, escreva-a na coluna Sala, e não em Sala atribuída.
reason-crowded = Aulas demais ao mesmo tempo: { $slot }, { $count } aulas ({ $classes }) disputam só { $rooms }.
reason-taken = { $slot }, todas as salas que servem estão ocupadas em parte do horário: { $rooms }.
reason-not-given = Há sala livre, mas nenhuma lhe foi dada.
reason-not-recorded = A alocação atual não lhe dá nenhuma.
cure-cell = Corrija a célula indicada e arraste o arquivo de novo.
cure-sizes = Escreva a sala, ou preencha lugares e inscritos para que o ensala escolha uma.
cure-split = Divida a turma, acrescente uma sala maior ou aumente o Excesso tolerado em Parâmetros.
cure-needs = Reveja o que a turma pede, ou acrescente uma sala que a atenda.
cure-closed = Reveja a planilha Bloqueios, ou mude o horário.
cure-pins = Apague ou troque uma das duas salas fixadas.
cure-crowded = Mude o horário de uma dessas aulas, ou acrescente uma sala.
way-room = Usar a sala { $room }, livre nesse horário
way-time = Mude o horário ({ $cell }) para { $slot }, na sala { $room }
way-type = { $what } Escreva “{ $text }” em { $cell }.
way-type-in-new-column = { $what } Escreva “Sala fixa” em { $title } e “{ $text }” em { $cell }.
way-with-fault = { $action }; ela { $fault }.
way-without-fault = { $action }.

## A newer edition

change-new = Turma nova
change-gone = Turma cancelada
change-size = De { $from } para { $to } alunos
change-hour = Novo horário: era { $slot }
change-further-meeting = Aula nova
change-meeting-gone = Aula cancelada
change-room = Muda de sala
change-no-room = Fica sem sala
change-on-date = Outra sala nesta data
edition-typed-in = Esta tabela foi passada para as planilhas do próprio resultado, e não segue ao lado delas. As colunas foram lidas assim: { $columns }.
edition-question = { $question } A dúvida é sobre { $file }: se escolher outra resposta, arraste de novo este resultado junto com esse arquivo.
edition-row-faulty = { $class } não foi atualizada. { $why } Depois arraste de novo este arquivo, junto com o resultado.
edition-class-unknown = Estas linhas não foram usadas, pois não têm horários e o resultado não tem essas turmas: { $classes }. Confira os nomes.
edition-misread = Não foi possível escrever { $class } na tabela do resultado. Corrija a linha dela ali, para que tenha aula em { $times }.
edition-no-space = Esta tabela não tem espaço para colunas novas, e estas, do arquivo novo, não foram usadas: { $columns }. Passe o que está ao lado dela para outra planilha e arraste os dois arquivos de novo.
edition-new-sheet = Algumas turmas não puderam ser escritas no formato da sua tabela. Elas estão nesta planilha, que é lida como as outras.
edition-rooms-gone = A nova lista de salas não traz { $rooms }, que agora estão marcadas em Indisponível. Para usar uma delas, apague a marca.
edition-recounted = Os alunos das turmas foram contados de novo pelos arquivos do JúpiterWeb.
edition-not-enrolled = Estas turmas não estão nos arquivos do JúpiterWeb, e ficam com os números que tinham: { $classes }.
edition-count-kept = { $class } fica com os seus { $written } alunos: há { $enrolled } inscritos, mas os ingressantes ou de espelho não estão em nenhuma tabela. Arraste também essas tabelas.
edition-next-semester =
    { $count ->
        [0] Começa aqui o próximo semestre ({ $name }), a partir das salas, das necessidades e das respostas do anterior.
       *[other] Começa aqui o próximo semestre ({ $name }), a partir das salas, das necessidades e das respostas do anterior. Bloqueios e eventos já passados, que foram apagados: { $count }.
    }
edition-date-cleared = Esta data era do semestre anterior, e foi apagada. Escreva a do novo.

## Single dates

unplaced-on-date = { $name } está sem sala em { $date }, { $hours }. { $why }
breach-on-date = { $name }, { $date }, { $hours }: a sala { $room } { $rule }.
dates-uncertain = Não se sabe em que datas estas turmas têm aula, e Exceções pode trazê-las em uma data sem aula: { $classes }. Em Parâmetros, preencha Início do semestre, Fim do semestre e Início do 2º bimestre.
rule-taken = também tem { $name }, { $hours }
rule-seats-in-all = dá, somada às outras que houver, { $seats } lugares para { $people } pessoas
rule-one-space = e as outras salas são, em parte, o mesmo espaço
exception-event = Evento.
exception-exam = Prova.
exception-closed = A sala { $room } está fechada.
exception-closed-for = A sala { $room } está fechada: { $reason }.
exception-taken = A sala { $room } está com { $name }.
exception-by-hand = Outra sala, só nesta data.
reason-holiday = Todas as salas estão fechadas nesse horário.
reason-holiday-for = Todas as salas estão fechadas nesse horário: { $reason }.
reason-lesson-stays = { $what } Essa aula não tem para onde ir.
reason-exam-seats = As salas livres somam { $seats } lugares em prova, para { $people } pessoas.
reason-no-other-room = Nenhuma outra sala serve.
reason-all-in-use = Todas as salas que servem estão fechadas ou ocupadas: { $rooms }.
room-with-use = { $room } ({ $what })
way-pin-event = { $what } Escreva o nome dela na coluna Sala do evento.
way-as-event = { $what } Para usá-la, inclua em Eventos uma linha com esta Disciplina, data, horário e Sala.
way-event-hours = Mude o horário para { $hours }, quando há sala.
way-lesson-hours = Há sala livre em { $hours }. Para repor a aula nesse horário, inclua-a em Eventos.
cure-event = Escolha outra data, ou divida em duas linhas.
cure-lesson-on-date = Encurte o bloqueio, ou reponha a aula em outra data, com uma linha em Eventos.
door-heading = Em datas avulsas
door-here = { $name }, aqui
door-event-of = { $name } ({ $classes }), aqui
door-elsewhere = { $name } será na sala { $room }
door-nowhere = { $name } está sem sala

## Files that cannot be read

file-missing = O arquivo “{ $file }” não foi encontrado. Confira o nome e a pasta.
file-unreadable = Não foi possível ler “{ $file }” ({ $detail }). Feche-o em outros programas, ou copie-o para outra pasta.
file-empty = O arquivo “{ $file }” está vazio (0 bytes). Baixe-o ou salve-o de novo.
file-lock = “{ $file }” é o arquivo temporário de bloqueio que o Excel cria, não a planilha. Use o arquivo de mesmo nome, sem ~$.
file-damaged = “{ $file }” está danificado ou incompleto ({ $detail }). Baixe-o de novo, ou abra-o no Excel e salve uma cópia.
file-password = “{ $file }” está protegido por senha. Abra-o no Excel e salve uma cópia sem senha.
file-foreign = “{ $file }” não é uma planilha: parece ser { $kind }. Use um arquivo .xlsx, .xls, .ods ou .csv.
file-open-quote = Em “{ $file }”, aspas soltas na linha { $line } engolem as células seguintes. Feche-as ou apague-as.
file-too-big = “{ $file }” passa do limite de { $most } MB. Copie só as salas e as turmas para um arquivo novo.
file-too-full = “{ $file }” passa do limite de { $megabytes } MB descompactado ou de { $cells } células. Copie só as salas e as turmas para um arquivo novo.
file-newer = “{ $file }” foi gerado por uma versão mais nova do ensala. Atualize o programa.
file-skipped = “{ $file }” foi ignorado: é um resultado anterior, ou não tem nenhuma tabela conhecida.
file-renamed-text = “{ $file }” é texto ou página da web com extensão de planilha, e foi lido assim.
file-open = “{ $file }” parece estar aberto. Foi lida a última versão salva.
folder-empty = A pasta “{ $folder }” não tem planilhas. Use a pasta onde estão os arquivos .xlsx ou .csv.
kind-unknown = um arquivo de outro tipo
kind-document = um documento do Word ou do PowerPoint
kind-archive = um arquivo ZIP (extraia-o antes)
kind-pdf = um PDF
kind-picture = uma imagem
kind-web-page = uma página HTML ou XML (abra-a no Excel e salve como .xlsx)
kind-text = um texto com a extensão trocada

## Tables and columns

no-tables = Não há tabela de salas (colunas Sala e Lugares) nem de turmas (Disciplina, Inscritos e horários). Confira se é o arquivo certo, ou comece pelo modelo.
no-rooms-table = Falta a tabela de salas, com as colunas Sala e Lugares. Acrescente-a, ou arraste junto o arquivo que a contém.
no-class-table = Falta uma tabela de turmas, com Disciplina, Inscritos e Horário 1 (ou Dia, Início e Fim). Acrescente-a, ou arraste junto o arquivo que a contém.
no-seats = O horário foi lido, mas faltam os lugares das salas.
no-students = O horário foi lido, mas faltam os inscritos das turmas.
no-seats-or-students = O horário foi lido, mas faltam os lugares das salas e os inscritos das turmas.
no-meetings = Não há nenhuma aula para alocar. Preencha os horários e os alunos das turmas (linhas não marcadas para alocar aqui: { $excluded }).
too-many-rooms = Há mais salas que o limite de { $most }. Divida o trabalho por campus.
too-many-meetings = Há mais aulas que o limite de { $most }. Divida o trabalho por campus.
nothing-to-check = Não há alocação para verificar. Preencha a coluna Sala atual nas tabelas de turmas.
nothing-to-keep = Nenhuma turma tem Sala atual, e não há o que manter. Uma turma sem inscritos pode receber uma sala pequena demais.
could-keep = Dá para manter as salas de hoje sem digitar nada: responda Sim à primeira pergunta da planilha para completar, ou use --set keep=yes.
column-missing = Falta a coluna “{ $column }” nesta tabela. Acrescente-a ao cabeçalho.
column-misspelt = A coluna “{ $found }” não foi reconhecida. Você quis dizer “{ $known }”?
column-set-aside = A coluna “{ $column }” não foi usada: valores como “{ $found }” não estão escritos de um jeito que o ensala conheça. Se ela importa, reescreva-os como no modelo.
columns-unused = Estas colunas foram reconhecidas, mas não usadas: { $columns }. Para usar alguma, diga o que ela é na planilha Leitura.
whole-sheet = (a planilha toda)
header-row = Títulos na linha { $row }
header-none = Sem títulos
header-without-table = Nenhuma tabela começa na linha que a planilha Leitura indica para os títulos desta. Confira o número.
sheet-ignored = Esta planilha foi só copiada, como pede a planilha Leitura.
row-counts = Linhas: { $total }. Viraram aulas: { $meetings }. Repetem outra: { $repeats }. Dispensam sala: { $idle }. Não entendidas: { $faulty }.
campus-without-rooms = A coluna “{ $column }” dá um campus às turmas, mas a tabela de salas não tem a coluna Campus, e por isso ela não foi usada. Crie essa coluna para manter cada turma no seu campus.
campus-unknown = Nenhuma sala fica no campus “{ $found }”, e esta turma fica sem sala, a menos que tenha sala fixa. As salas ficam em: { $known }.
owner-unknown = Há salas reservadas para “{ $found }” ({ $rooms }), mas nenhuma turma tem esse curso ou departamento. Confira como está escrito.
gap-without-clock = O intervalo entre turmas não foi usado, pois as horas-aula não têm horário. Informe-os em uma planilha Horas-aula.
teacher-twice = { $teacher } tem { $class } e { $other } ao mesmo tempo ({ $slot }), e estaria em duas salas.
teacher-twice-together = { $what } Se é uma aula só, escreva { $other } em uma coluna “Junto com”, na linha de { $class }.
teacher-unknown = Nenhuma turma tem o docente “{ $found }”, e esta linha não teve efeito. Escreva o nome como está nas turmas.
teacher-unknown-near = Nenhuma turma tem o docente “{ $found }”, e esta linha não teve efeito. Seria { $near }?
two-campuses = { $who } tem { $class } em { $slot } no campus { $campus }, e { $next } às { $start } em { $its_campus }. Para evitar o deslocamento, dê às duas o mesmo Campus ou mude um horário.
together-with-whom = Aqui diz que a turma tem aula junto com outras, mas não com quais. Escreva os códigos delas, ou um rótulo comum a todas.
together-unknown = “{ $found }” não é uma turma com horário, e nenhuma outra turma tem esse rótulo. Esta turma recebe uma sala só para ela.
together-which-section = “{ $found }” tem várias turmas, e nenhuma foi unida a esta. Escreva também a turma, como em { $found }-1.
together-apart = { $class } e { $other } têm aula juntas ({ $slot }), mas ficaram separadas: { $why }
together-pins = uma está fixada em { $room } ({ $here }) e a outra em { $its_room } ({ $there }). Apague uma das duas células.
together-campuses = uma é do campus { $campus } e a outra do { $its_campus }.
doubt-week-count = Em “{ $column }”, “{ $found }” pode ser quantas semanas ou qual semana. A coluna não foi usada: as turmas valem para o semestre todo.
doubt-lesson-dates = As datas de “{ $column }” não caem nos dias das aulas, e por isso não foram tomadas como datas de aula.
doubt-rooms-in-force = “{ $column }” está preenchida em quase todas as linhas, e foi lida como a alocação atual, que o ensala compara e pode mudar. Para obrigar essas salas, leia-a como Sala.
doubt-type-unmatched = “{ $column }” fala de laboratórios, mas nenhuma sala está marcada como tal, e ela não foi usada.
notation-th-one-day = TH é quinta
notation-th-two-days = TH é terça e quinta
notation-m-wednesday = M é quarta
notation-m-tuesday = M é terça
notation-abroad = dias em outra língua
notation-monday-two = segunda é 2
notation-monday-one = segunda é 1
notation-monday-zero = segunda é 0
notation-day-first = dia/mês
notation-month-first = mês/dia
notation-minutes = minutos
notation-hours = horas
sense-minutes = { $count } minutos
sense-periods =
    { $count ->
        [one] hora-aula { $periods }
       *[other] horas-aula { $periods }
    }
sense-room = sala { $room }
sense-term = turmas de semestres diferentes podem dividir a sala
sense-no-effect = as turmas disputam as salas, seja qual for este valor
sense-current = serve só para comparar
sense-no-room = não precisa de sala
choice-unmatched = Nenhuma tabela tem ali a coluna “{ $column }”, e esta linha não teve efeito. Confira o nome da planilha e o da coluna.
choice-misfit = “{ $column }” não pode ser lida como { $meaning }: ela tem valores como “{ $found }”. Esta escolha não foi usada; faça outra.
choice-notation-misfit = A notação escolhida não serve para “{ $found }”, e não foi usada. Escolha outra, ou deixe em branco.
choice-unknown = “{ $found }” não é uma das opções, e não teve efeito. Escolha uma da lista.
choice-unknown-near = “{ $found }” não é uma das opções, e não teve efeito. Você quis dizer “{ $near }”?
sheet-wall-grid = Esta planilha parece uma grade de mural, mas não pôde ser lida. Uma grade precisa dos dias e, ao lado ou acima das turmas, de uma sequência de horas como 08:00-09:00. Escreva-os, ou faça uma lista: uma linha por aula, com Disciplina, Dia, Início e Fim.
grid-transcribed =
    { $count ->
        [one] A grade foi transcrita como lista, com { $count } aula, na planilha { $sheet }. Daqui em diante, edite essa planilha: a grade não é lida de novo.
       *[other] A grade foi transcrita como lista, com { $count } aulas, na planilha { $sheet }. Daqui em diante, edite essa planilha: a grade não é lida de novo.
    }
grid-beside-list = Esta grade tem as turmas da lista, e só lhes deu a Sala atual. Daqui em diante, edite essa coluna: a grade não é lida de novo.
grid-not-in-list = { $class } está na grade, mas a lista não tem essa turma neste horário, e a sala conta como livre. Se a aula existe, acrescente-a à lista.
grid-left-aside = Esta grade tem outras turmas que as da lista, e não foi usada. Se elas precisam de sala, passe-a para outro arquivo e arraste os dois.
grid-hidden = Esta grade está oculta, e não foi lida.
sheet-repeats-grid = Esta planilha tem as mesmas salas e horas da grade, e por isso ficou como cópia, sem ser lida. Se ela tem outras turmas, acrescente-as à lista de aulas.
grid-edited = Esta grade foi editada, mas isso não tem efeito: as turmas dela agora estão numa lista, em outra planilha. Faça a mudança lá.
grid-part-unread = Esta parte da grade não foi lida, pois não se achou a sequência de horas dela. Escreva as horas, como 08:00-09:00, ao lado das turmas.
grid-cell-unread = “{ $found }” não foi lido, pois lhe falta turma, dia ou hora. Se é uma turma, acrescente-a à lista de aulas.
grid-banner = “{ $found }” atravessa a semana, e foi tomado por intervalo. Se é uma turma, acrescente-a à lista de aulas.
grid-hours-rounded = Esta aula começa ou termina entre duas horas da grade, e o horário foi estimado. Confira-o na lista de aulas.
grid-names-as-rooms = Estes títulos ({ $found }) foram tomados por salas. Se são turmas, escreva Turma no canto antes deles.
grid-names-as-cohorts = Estes títulos ({ $found }) foram tomados por turmas. Se são salas, escreva Sala no canto antes deles.
row-hidden = Esta linha está oculta, mas foi lida. Apague-a se não vale mais.
row-struck-out = Esta linha está riscada, e não recebe sala.
row-cancelled = Esta turma está cancelada, e não recebe sala.
row-elsewhere = Esta turma é a distância ou dispensa sala, e não recebe nenhuma.
section-without-code = Não há coluna Disciplina, então as linhas com o mesmo valor em “{ $column }” contam como uma só turma. Se não são, acrescente a coluna.
time-outside-columns = “{ $found }” parece um horário, mas a coluna não foi lida. Se for, dê a ela um título como Horário 2.
table-without-times = Esta tabela tem turmas, mas não horários, e não foi usada. Acrescente Horário 1, ou Dia, Início e Fim.
table-incomplete = Esta planilha tem as colunas { $found }, mas não foi lida. Salas precisam de Sala e Lugares; turmas, de Disciplina, Inscritos e horários. Bloqueios precisam de Sala e Motivo; eventos, de Evento e Data.
sheet-hidden = Esta planilha está oculta, mas foi lida. Apague-a se não vale mais.
sheet-unread = Esta planilha não tem tabela conhecida, e foi apenas copiada.
row-remark = A linha “{ $found }” foi tomada como comentário.
sheet-is-copy = Esta planilha é uma cópia, ou um relatório que você guardou. Ela segue no resultado, mas não é lida nem atualizada.
sheet-repeats = Esta planilha repete “{ $original }”. Por isso, foi guardada como cópia e não foi lida. { $others ->
        [0] Para usá-la no lugar da outra, apague “{ $original }”.
        [one] Uma linha dela não está em nenhuma outra planilha. Se essa linha vale, copie-a para “{ $original }”.
       *[other] { $others } linhas dela não estão em nenhuma outra planilha. Se essas linhas valem, copie-as para “{ $original }”.
    }
sheet-no-longer-copy = Esta planilha estava guardada como cópia. Agora foi lida, porque outra planilha foi apagada. Apague-a se não vale mais.
choices-moved = Estas escolhas foram usadas, e agora estão na planilha Leitura.
report-kept = Algo foi escrito em { $sheet }, que é refeita a cada vez. A sua versão ficou guardada como “{ $new }”. Apague-a quando não precisar mais dela.
reports-redrawn = { $file } perdeu a planilha oculta que permite notar edições. Os relatórios foram refeitos, e o que tiver sido escrito neles ficou só naquele arquivo.
rooms-left-behind = Linhas foram ordenadas, coladas ou inseridas sem esta coluna, e { $count ->
        [one] uma turma se separou
       *[other] { $count } turmas se separaram
    } da sala atribuída. Cada uma recebeu a sua de volta. Confira se alguma outra coluna ficou para trás.
rooms-column-gone = Esta tabela estava sem a coluna Sala atribuída. Ela voltou, com as salas de { $count ->
        [one] uma turma
       *[other] { $count } turmas
    }. Se a ideia era refazer tudo, responda Sim em Começar do zero, nos parâmetros.
report-edited = A linha { $row } de { $sheet } foi editada, mas editar um relatório não tem efeito. Para mudar uma sala, edite a coluna Sala atribuída na planilha da turma, ou a coluna Sala para obrigá-la.

## Questions

reply = ({ $number }) { $label }.
reply-with-effect = ({ $number }) { $label }: { $effect }.
question-answered = Respondida. Para mudar a resposta, escolha outra.
asked-about = Veja a planilha Perguntas: { $question }
answer-unknown = Nenhuma pergunta em aberto tem o id “{ $id }”. `ensala read` lista todas.
answer-out-of-range = A pergunta “{ $id }” tem as opções de 1 a { $most }.
answers-need-original = Uma resposta da planilha Perguntas muda a leitura do arquivo original, e por isso ainda não valeu. Arraste a planilha para completar junto com o original.
class-count =
    { $count ->
        [one] { $count } turma
       *[other] { $count } turmas
    }
meeting-count =
    { $count ->
        [one] { $count } aula
       *[other] { $count } aulas
    }
pin-count =
    { $count ->
        [one] { $count } aula com sala fixa
       *[other] { $count } aulas com sala fixa
    }
lab-count =
    { $count ->
        [one] { $count } aula em laboratório
       *[other] { $count } aulas em laboratório
    }
peak-count =
    { $count ->
        [one] { $count } sala no horário de pico
       *[other] { $count } salas no horário de pico
    }
taught-hours = { $count } h de aula por semana
unread-count =
    { $count ->
        [one] { $count } linha não entendida
       *[other] { $count } linhas não entendidas
    }
column-with-example = { $column } (como “{ $found }”)
column-change = “{ $column }” como { $new } em vez de { $old }
ask-header = Em que linha desta planilha estão os títulos das colunas?
ask-keep = Manter as salas de hoje? O ensala então só desfaz os choques e aloca as turmas que estão sem sala. Não há nada a preencher.
option-keep = Sim, manter as salas de hoje
option-fill-in = Não, vou preencher lugares e alunos
ask-sheet = O que fazer com “{ $sheet }”?
ask-sheet-beside-grid = Além da grade, “{ $sheet }” parece um horário de outras turmas ou de outro ano. O que fazer com ela?
fails-rows = { $count } das { $total } linhas não foram entendidas. Em { $cell }, por exemplo: { $why } Você pode explicar cada valor uma só vez na planilha Significados, ou corrigir uma coluna em Leitura.
fails-times = { $count } das { $total } linhas não têm horário, e ficam sem sala. Se o horário delas está em outra coluna, indique-a na planilha Leitura.
fails-hours = { $count } aulas têm horário improvável, como { $slot } na linha { $row }. Se uma coluna foi mal entendida, corrija-a na planilha Leitura.
fails-week = Só { $count } das { $total } aulas caem neste dia: { $day }. Se os dias foram mal entendidos, corrija-os na planilha Leitura.
fails-classes = A maioria das { $total } turmas tem duas aulas ao mesmo tempo: várias podem ter sido lidas como uma só. Se uma coluna as distingue, leia-a como Turma na planilha Leitura.
option-go-on = Alocar como foi entendida
option-ignore-sheet = Deixar esta planilha de fora
ask-timetable = Nenhum horário foi reconhecido. Alguma destas colunas diz quando cada turma tem aula? Os valores dela podem depois ser explicados na planilha Significados.
option-no-timetable = Nenhuma destas
ask-rooms = Esta é a lista de salas, com os nomes em { $name } e os lugares em { $seats }?
option-rooms = Sim, são as salas
option-not-rooms = Não, é outra coisa
ask-buildings = A sala { $room } está nas planilhas { $sheets }, com lugares diferentes. Cada planilha é um prédio?
option-buildings = Sim, são salas diferentes
option-one-building = Não, é a mesma sala
ask-times = Quais colunas dão os dias e as horas das aulas?
columns-with-length = { $columns }, com “{ $column }” como { $meaning }
ask-class = Quais colunas distinguem uma turma da outra? Linhas iguais nelas são os mesmos alunos, e ficam na mesma sala sempre que possível.
ask-rows = As linhas { $first } e { $second } são ambas de { $class }, e nenhuma coluna dá a turma. Linhas assim são uma turma só, ou turmas diferentes?
option-one-class = Uma turma só, com várias aulas
option-class-each = Cada linha é uma turma
ask-column = Qual coluna deve ser lida como { $meaning }?
ask-size = Qual coluna diz quantos alunos cada turma precisa acomodar?
doubt-no-students = “{ $column }” é 0 em { $count } de { $total } linhas, e turma sem alunos fica sem sala.
option-no-column = Nenhuma: vou preencher
ask-cycle = O que a coluna “{ $column }” ({ $found }) indica?
option-phase = A fase do curso: todas têm aula nas mesmas semanas
option-term = O semestre letivo: nunca têm aula nas mesmas semanas
option-half = O bimestre
ask-dates = A coluna “{ $column }” tem datas como { $found }. Quando cada linha tem aula?
option-only-then = Só nessas datas
option-every-week = Toda semana
ask-pins = A coluna “{ $column }” dá uma sala em { $count } linhas. Essas turmas têm de ficar nela?
option-pins = Sim, essas salas são fixas
option-in-force = Não, é só onde estão hoje
ask-equipment = Algumas turmas estão marcadas em “{ $column }”. O que a sala delas precisa ter?
option-asks-nothing = Nada: qualquer sala serve
option-equipment = A marca em “{ $column }”
ask-labs = A coluna “{ $column }” diz que algumas aulas são práticas. Elas têm de ficar em laboratório?
option-any-room = Não, em sala comum
option-labs = Sim, em laboratório
ask-owners = Cada sala tem um departamento em { $column }. Ela é reservada às turmas dele?
option-shared-rooms = Não, qualquer turma pode usá-la
option-own-rooms = Sim, só elas podem usá-la
ask-own-rooms = Hoje cada departamento fica nas suas salas, como { $department } na { $room }. Tem de ser assim?
option-any-department = Não, qualquer turma pode usar qualquer sala
option-own-department = Sim, cada sala é só dos departamentos que a usam hoje
ask-shared =
    { $count ->
        [one] { $class } e { $other } estão ambas na sala { $room }, { $slot }, sem docente em comum. O que é isso?
       *[other] { $class } e { $other } estão ambas na sala { $room }, { $slot }, sem docente em comum. Há { $count } casos assim. O que são?
    }
option-double-booking = Choque de sala: cada turma precisa da sua
option-one-lecture = Uma aula só, para as turmas juntas
ask-spelling =
    { $count ->
        [one] “{ $found }” não está na tabela de salas, mas { $room } está. São a mesma sala?
       *[other] “{ $found }” não está na tabela de salas, mas { $room } está. Há { $count } nomes assim. São as mesmas salas?
    }
option-same-room = Sim, com um nome mais longo
option-other-room = Não, é outra sala
ask-days = Em “{ $column }”, “{ $found }” pode ser lido de mais de um jeito. Como os dias são escritos?
ask-dash = O que significa o traço entre os dias de “{ $found }”?
option-dash-and = Só esses dois dias
option-dash-through = Todos os dias do primeiro ao segundo
option-mend = Vou corrigir essas células
ask-fill-down = A maioria das linhas não tem nada em “{ $column }”. Em que dia elas têm aula?
option-day-above = No último dia escrito acima delas
ask-hours = No relógio, “{ $found }” seria de madrugada. Como as horas são escritas?
option-clock = Como estão, de 0 a 24
option-twelve-hours = 2:00 são duas da tarde
option-numbered = São horas-aula: 1 é a primeira do dia
ask-period-ends = Quais horas-aula “{ $found }” quer dizer?
option-both-periods = Só essas duas
option-periods-through = Todas, da primeira à segunda
ask-extra =
    { $count ->
        [one] Um horário tem outras palavras ao lado: “{ $found }”. O que elas são?
       *[other] { $count } horários têm outras palavras ao lado, como em “{ $found }”. O que elas são?
    }
option-extra-idle = Nada que importe para a sala
option-extra-lab = A marca de aula em laboratório
option-extra-room = A sala em que está hoje
option-explain = Vou explicar na planilha Significados
ask-words =
    { $count ->
        [one] Uma célula tem { $found } no lugar do horário. O que isso quer dizer?
       *[other] { $count } células têm { $found } no lugar do horário. O que isso quer dizer?
    }
option-no-time = Não há aula, e não precisa de sala
ask-date-order = Em “{ $column }”, “{ $found }” pode ter primeiro o dia ou o mês. Qual vem primeiro?
option-no-dates = Não usar as datas: toda turma dura o semestre
ask-unit = O que a coluna “{ $column }” (até { $found }) conta?
option-hours = Horas de 60 minutos
option-lessons = Horas-aula seguidas
ask-length = Horários como “{ $found }” dão o início, mas não o fim. Quanto dura cada aula?
option-add-ends = Varia: vou acrescentar a coluna Fim
ask-blanks =
    { $count ->
        [one] A linha { $row } tem horário, mas não tem disciplina. O que ela é?
       *[other] { $count } linhas, como a { $row }, têm horário, mas não têm disciplina. O que elas são?
    }
option-class-above = Mais aulas da disciplina de cima
option-free-slot = Horários vagos, que dispensam sala
ask-twins = { $rows } são ambas de { $class }, { $slot }, { $how }. O que são linhas assim?
two-rows = As linhas { $first } e { $second }
two-cells = As linhas de { $first } e { $second }
twins-teachers = com docentes diferentes
twins-sizes = com { $one } e { $other } alunos
twins-ids = com os números { $one } e { $other }
twins-alike = sem nada que as distinga
option-two-rooms = Dois grupos, cada um em uma sala
option-one-room = Uma turma só, em uma sala
ask-detail = Uma tabela de “{ $sheet }” tem as mesmas disciplinas, nos mesmos horários, que outra. As linhas dela são outras turmas?
option-skip-table = Não, só repetem as outras
option-read-table = Sim, também precisam de sala
ask-terms = Os períodos letivos { $terms } têm aula nas mesmas semanas?
ask-sheet-terms = As turmas das planilhas { $sheets } têm aula nas mesmas semanas?
option-sheets-apart = Não, cada planilha é de outro semestre
ask-overlap = As datas de { $class } avançam sobre o período letivo { $term }. Os períodos têm aula nas mesmas semanas?
option-terms-together = Sim, e disputam as salas
option-terms-apart = Não, e podem usar a mesma sala
ask-stored = Este resultado foi lido como sempre foi. Hoje o ensala leria { $changes }, o que pode mudar turmas de sala. Qual leitura deve valer?
option-keep-reading = Manter como estava
option-new-reading = Usar a nova leitura
explain-time = Em { $cell }. Escreva o dia ou o horário que isso indica, como Terça 08:10-09:50, ou Ignorar.
explain-room = Em { $cell }. Escreva o nome dela na tabela de salas, ou Ignorar.
explain-value = Em { $cell }. Escreva como no modelo, ou Ignorar.

## Cells

cell-empty = A célula de “{ $column }” está vazia. Preencha-a, ou apague a linha.
students-empty = O número de alunos está vazio. Escreva-o, ou 0 se a turma não precisa de sala.
cell-error = A célula mostra o erro { $found }. Corrija a fórmula, ou digite o valor.
cell-unsaved = A fórmula “{ $found }” não tem valor salvo. Digite o valor, ou abra o arquivo original no Excel e salve-o.
formula-uncalculated = Esta fórmula mostra 0, mas o programa que salvou o arquivo não a calculou. Abra o arquivo original no Excel, salve-o e arraste de novo.
bad-count = “{ $found }” não serve como quantidade. Escreva um número inteiro de 0 a { $most }, como 40.
bad-number = “{ $found }” não serve aqui. Escreva um número, de 0 para cima.
number-too-big = “{ $found }” é grande demais. Escreva no máximo { $most }.
bad-day = “{ $found }” não é um dia da semana. Escreva, por exemplo, Terça ou Seg/Qua.
ambiguous-days = “{ $found }” pode ser só { $first } e { $last }, ou todos os dias entre eles. Escreva cada dia, separado por barra.
bad-time = “{ $found }” não é uma hora. Escreva, por exemplo, 08:10.
bad-slot = “{ $found }” não é um dia com início e fim. Escreva, por exemplo, Terça - 08:10/09:50.
end-before-start = O fim ({ $end }) não vem depois do início ({ $start }). Corrija um dos dois.
bad-date = “{ $found }” não é uma data. Escreva, por exemplo, 24/02/2027.
date-outside = A data { $found } fica fora do semestre, que pode ter até { $weeks } semanas. Confira o ano e o parâmetro Início do semestre.
bad-yes-no = “{ $found }” não é sim nem não. Escreva Sim ou Não.
bad-lab = “{ $found }” não diz quais aulas usam laboratório. Escreva Sim, Não ou, para alguns horários, Sim,1,3.
bad-period = “{ $found }” não é um período. Escreva Semestral, 1º bimestre ou 2º bimestre.
bad-weeks = “{ $found }” não diz as semanas. Escreva pares, ímpares ou uma lista como 1-5, 11, ou deixe em branco.
bad-duration = “{ $found }” não é uma duração. Escreva os minutos, como 100.
bad-period-name = “{ $found }” não é o nome de uma hora-aula. Escreva o turno (M, T ou N) e um número de 1 a 8, como M1.
period-repeated = A hora-aula { $period } tem dois horários diferentes. Apague uma das linhas.
period-without-clock = A hora-aula { $period } não está na tabela Horas-aula. Acrescente-a, com início e fim.
periods-beside-hours = Não dá para comparar códigos de horário com horas do relógio. Crie a planilha Horas-aula, com as colunas Hora-aula (M1), Início e Fim, ou escreva este horário como os outros.
time-without-day = Esta linha tem horário, mas nenhum dia marcado. Marque os dias, ou apague o horário.
lines-differ = Os dias e as horas não dizem qual vai com qual. Escreva cada um em uma linha da célula, ou use uma linha por aula.
time-past-midnight = Esta aula terminaria depois da meia-noite. Confira o início e a duração.
time-loose-dates = Não dá para situar no ano as datas deste horário, e a turma vale para o semestre todo. Para usá-las, escreva-as como 24/02/2027.
time-struck-out = Este horário está riscado, e não recebe sala.
cell-struck-out = Esta célula está riscada, mas foi lida. Apague-a se não vale mais.
cell-ignored = { $why } A célula não foi usada, e a turma vale para o semestre todo.
fortnight-unsaid = A turma é quinzenal, mas não diz qual quinzena, e por isso ocupa a sala toda semana. Escreva quinzenal I ou II.
lesson-length-assumed = O horário dá um número de aulas, cada uma tomada como { $minutes } minutos. Para mudar, preencha Duração da hora-aula em Parâmetros.
duration-assumed = A duração está vazia, e foi usada a mais comum, { $minutes } minutos.
weeks-not-dates = Semanas numeradas e datas não podem ser comparadas, e só as semanas foram usadas. Para usar as duas, ponha em Início do semestre, nos Parâmetros, uma data da primeira semana deste semestre.
dates-not-weeks = Semanas numeradas e datas não podem ser comparadas, e só as datas foram usadas. Para usar as duas, ponha em Início do semestre, nos Parâmetros, uma data da primeira semana deste semestre.
too-many-weeks = Os semestres somam mais de { $most } semanas, e por isso datas e semanas não foram usadas. Aloque menos semestres de cada vez.
room-unknown = A sala “{ $found }” não está na tabela de salas. Corrija o nome, ou acrescente a sala.
room-unknown-near = A sala “{ $found }” não está na tabela de salas. Você quis dizer { $near }?
room-is-date = O Excel transformou o nome da sala na data “{ $found }”. Formate a célula como Texto e digite o nome de novo.
room-duplicate = A sala { $room } está repetida: já aparece em { $first }. Apague ou renomeie uma das duas.
room-joined-in-short = { $room } foi lida como sala conjunta, formada por { $parts }. Se é uma sala independente, mude o seu nome.
room-not-joined = { $room } foi tratada como sala independente, porque nem todas as suas partes estão na tabela. Se é uma sala conjunta, acrescente cada parte.
room-without-seats = A sala { $room } está sem lugares, e não foi usada. Escreva-os, se ela deve ser.
room-has-no-seats = A sala “{ $found }” está sem lugares na tabela de salas. Escreva-os.
room-unavailable = Esta sala está marcada como indisponível, e não foi usada.
seats-differ = A sala { $room } tem { $fewer } lugares em um ponto e { $more } em outro. Foram usados { $fewer }.
rooms-from-classes = Não há tabela de salas, e as salas são as que as turmas citam, com os lugares escritos ao lado ({ $count }). Para oferecer outras, crie uma tabela com Sala e Lugares.
resource-ignored = Nenhuma sala tem “{ $found }”, e a turma foi alocada sem isso. Se importa, marque-o nas salas que o têm.
practice-in-lab = As turmas do tipo “{ $found }” foram para laboratórios. Se não precisam, ignore esta coluna.
resource-unknown = Nenhuma sala tem o recurso “{ $found }”. Corrija o nome, ou marque-o em uma sala. Recursos conhecidos: { $known }
resource-unknown-near = Nenhuma sala tem o recurso “{ $found }”. Você quis dizer { $near }?
parameter-unknown = O parâmetro “{ $found }” não existe. Use um dos nomes da planilha Parâmetros do modelo.
parameter-unknown-near = O parâmetro “{ $found }” não existe. Você quis dizer “{ $near }”?
parameter-repeated = O parâmetro “{ $found }” está repetido. Apague uma das linhas.
closure-says-nothing = Esta linha não tem sala nem horário. Escreva a sala, ou a data de um feriado, ou apague a linha.
closure-off-campus = Nenhuma destas salas fica no campus “{ $found }”. Corrija o nome ou limpe a célula.
event-without-people = Este evento fica sem sala: falta dizer para quantos. Escreva as Pessoas, a Disciplina ou a Sala.
event-without-date = Este evento fica sem sala: falta a data. Escreva, por exemplo, 10/05/2027.
event-without-hours = Este evento fica sem sala: falta o Início ou o Fim. Escreva, por exemplo, 09:00 e 12:00.
event-too-long = Este evento fica sem sala: tem mais de { $most } datas. Confira os anos, ou escreva-o entre as turmas.
event-class-unknown = Este evento fica sem sala: não há turma “{ $found }”. Corrija o nome ou apague a linha.
event-class-unknown-near = Este evento fica sem sala: não há turma “{ $found }”. Seria { $near }?
semester-without-start = O Fim do semestre não foi usado, porque o Início do semestre está vazio. Preencha os dois.
bad-semester = Um semestre não pode ir de { $start } a { $end }. Confira as duas datas e os anos delas.
view-unknown = “{ $found }” não é uma planilha que se possa omitir. Escolha entre: { $choices }.

## Classes

class-no-times = { $class } não tem horários, e não recebe sala.
class-no-students = { $class } tem 0 alunos, e não recebe sala.
class-never-meets = { $class }, { $slot }, não cai em nenhum dia entre as suas datas, e não recebe sala. Confira as datas.
class-overlaps-itself = { $class }, { $slot }, coincide com outra aula da mesma turma ({ $other }), e cada uma recebe uma sala. Se é repetição, apague uma.
sizes-differ = { $class } aparece duas vezes neste horário, com { $here } alunos aqui e { $there } em { $cell }. Foi usado o maior número; se eles se somam, escreva a soma nas duas.
listed-by-two = { $class } também está em { $cell } no mesmo horário, para outro curso, e as duas foram tomadas como uma só turma, em uma sala. Se são duas, dê a cada uma a sua Turma.
listed-in-one-room = { $class } também está em { $cell } no mesmo horário e na mesma sala, e as duas linhas valeram como uma aula só. Se são duas, dê a elas turmas diferentes.
note-says-cancelled = A observação diz que { $class } foi cancelada, mas ela foi alocada. Para deixá-la de fora, apague ou risque a linha.
time-at-night = { $slot } é de madrugada. Se a aula é à tarde, escreva 14:00 em vez de 2:00.
joined-rooms-differ = As aulas seguidas de { $class } ({ $slot }) contam como uma só, mas têm salas diferentes aqui. Vale a da primeira.
lab-time-empty = O laboratório é pedido para o Horário { $number }, que está vazio. Confira o número.
list-length =
    { $times ->
        [one] A lista tem { $names } salas para { $times } horário, e foi lida na ordem. Escreva uma sala, ou uma por horário.
       *[other] A lista tem { $names } salas para { $times } horários, e foi lida na ordem. Escreva uma sala, ou uma por horário.
    }
preferences-off = Há salas preferidas, mas o Peso da distância é 0. Aumente-o em Parâmetros para que contem.
preference-unused = Nenhuma turma é deste curso ou disciplina. Confira o nome.
last-year-used = { $class } tem { $now } alunos agora; foram usados os { $before } do ano anterior.
enrolment-missing = { $class } não tem linha nos arquivos do JúpiterWeb, e conta 0 inscritos. Confira o código e a turma.
enrolment-unmarked = { $class } tem { $students } alunos em { $cell }, que não foram somados. Para somá-los, escreva “{ $mark }” nas Observações.
enrolment-marked-missing = { $class } tem “{ $mark }” nas Observações, mas não está na tabela correspondente. Nada foi somado.
enrolment-faulty = Não foi possível contar os alunos por causa de { $cell }. { $why }
enrolment-differs = Esta turma tem { $here } alunos aqui e { $there } em { $cell }. Vale o maior número.
enrolment-above-written = { $class } tem { $written } alunos escritos, mas { $enrolled } inscritos. Vale o número escrito; confira-o.

## Saving

saved = Salvo em: { $file }
saved-under-next-name = “{ $taken }” já existe ou está aberto, e ficou como estava. O novo arquivo chama-se “{ $name }”.
saved-in-documents = A pasta original é somente leitura, por isso o arquivo foi salvo em { $folder }.
save-over-input = “{ $file }” é um dos arquivos de entrada, que nunca são alterados. Escolha outro nome.
save-no-folder = A pasta “{ $folder }” não existe. Crie-a, ou escolha outra.
save-disk-full = Não há espaço no disco para salvar “{ $file }”. Libere espaço e tente de novo.
save-failed = Não foi possível salvar “{ $file }” ({ $detail }). Escolha outra pasta, ou outro nome.
export-fault = Fora do modelo: { $fault }
intranet-saved = { $count } arquivos da intranet salvos em: { $folder }
intranet-failed = Os arquivos da intranet não foram todos salvos. { $why } A alocação foi salva em: { $result }
intranet-text = Para a intranet, “{ $found }” foi escrito como “{ $written }”.
intranet-file-name = No nome do arquivo da intranet, a sala “{ $room }” foi escrita como “{ $name }”.
calendars-saved =
    { $count ->
        [one] { $count } calendário salvo em: { $folder }
       *[other] { $count } calendários salvos em: { $folder }
    }
calendars-failed = Nem todos os calendários foram salvos. { $why } A alocação foi salva como: { $result }
calendars-not-written = Nenhum calendário foi escrito, porque não se sabe quando as turmas têm aula. { $why }
calendars-leave-out = Os calendários não trazem estas turmas, cujas datas não se sabem: { $classes }. { $why }
calendars-need-semester = Em Parâmetros, preencha Início do semestre e Fim do semestre.
calendars-need-half = Em Parâmetros, preencha Início do 2º bimestre.
calendars-need-class-dates = Com vários semestres, dê a cada turma a sua Data início e a sua Data fim.
calendars-need-clock = Dê os horários das horas-aula em uma planilha Horas-aula.

## The screen

progress-of-plan = Planejando: { $count } cenários até agora. Ctrl-C salva.
progress = Melhor até agora: { $unplaced } sem sala, custo { $cost }. Ctrl-C salva.
more-in-notices = Há mais { $count } na planilha Avisos.
more-faults = Há mais { $count }. Corrija estes primeiro.
read-unused = Não usadas: { $columns }
read-counts = Salas: { $rooms }. Turmas: { $classes }. Aulas: { $meetings }.
read-complete = Não falta nada para alocar.
read-how-to-answer = Valeu a opção 1. Para escolher outra, acrescente --answer ID=N.
internal-error = O ensala falhou por um defeito dele, não da sua planilha, que continua como estava. Para relatar, envie esta mensagem e a planilha a quem lhe forneceu o programa. (ensala { $version }: { $detail })
cannot-open = Não foi possível abrir o arquivo automaticamente. Abra-o pela pasta.
press-a-key = Pressione qualquer tecla para fechar.
choose-intro = Escolha a planilha com as salas e as turmas. Ainda não tem uma? Cancele para salvar um modelo em branco.
choose-title = ensala: escolha a planilha (ou cancele, para obter um modelo)
choose-filter = Planilhas
template-offer = Quer salvar um modelo em branco para preencher?
template-title = ensala: salvar o modelo
wrong-argument = Argumento errado ou faltando: { $argument }. Veja ensala --help.
help-ensala = Dá uma sala a cada aula de um horário universitário.
help-usage = Uso:
help-options = Opções
help-commands = Comandos
help-check = Verifica a coluna Sala atual, sem alocar
help-plan = Aloca, e diz quantas salas são necessárias e quanto crescimento comportam
help-read = Mostra como os arquivos são lidos, e o que falta, sem resolver
help-template = Salva o modelo em branco
help-export = Salva o modelo matemático, para outros resolvedores
help-files = Planilhas, arquivos CSV ou pastas
help-output = Onde salvar; por padrão, ao lado do primeiro arquivo
help-json = Escreve um objeto JSON em vez do resumo
help-open = Abre o arquivo salvo
help-lang = Idioma; por padrão, o dos cabeçalhos
help-time-limit = Tempo máximo; por padrão, 30
help-seed = Semente da busca local
help-work = Para após tantas rodadas, para repetir uma execução exatamente
help-strategy = Quais turmas recebem sala primeiro; por padrão, joint
help-fresh = Ignora a coluna Sala atribuída
help-answer = Escolhe a opção N de uma pergunta, como `ensala read` as lista
help-previous = Planilha do ano anterior: vale o maior número de alunos
help-intranet = Salva os arquivos da intranet nesta pasta
help-calendars = Salva nesta pasta um calendário de cada sala, docente e curso
help-set = Muda um parâmetro. Chaves:
help-format = Por padrão, a extensão de -o, ou lp
help-desktop = Age como ao arrastar: pede o arquivo, abre o resultado e espera uma tecla
help-help = Mostra esta ajuda
help-version = Mostra a versão

## The template

instructions-title = Como preencher
draft-title = Falta pouco: preencha as células amarelas
draft-unread-title = Diga o que é cada coluna
draft-saved = Foi salva uma planilha para completar. A primeira aba diz o que fazer: { $file }
draft-seats =
    { $count ->
        [0] Na planilha Salas, todas as salas já têm os lugares.
        [one] Na planilha Salas, escreva os lugares da sala que tem a célula amarela.
       *[other] Na planilha Salas, escreva os lugares em cada célula amarela (faltam { $count }). Sala em branco não é usada.
    }
draft-list-rooms = Na planilha Salas, escreva o nome e os lugares de cada sala, uma por linha.
draft-students =
    { $count ->
        [0] Na planilha Turmas, todas as turmas já têm os inscritos.
        [one] Na planilha Turmas, escreva os inscritos da turma que tem a célula amarela.
       *[other] Na planilha Turmas, escreva os inscritos em cada célula amarela (faltam { $count }). Turma em branco fica sem sala.
    }
draft-drop = Salve e arraste este arquivo, sozinho, sobre o ensala. Você recebe a alocação.
draft-keep-heading = O jeito rápido: manter as salas de hoje
draft-keep = Responda Sim à primeira pergunta, salve e arraste este arquivo, sozinho, sobre o ensala. Ele desfaz os choques e aloca as turmas sem sala, com o mínimo de mudanças.
draft-best-heading = Ou, para aproveitar melhor os lugares
draft-answer-first =
    { $count ->
        [one] Primeiro responda à pergunta da planilha Perguntas. Se a resposta não for a opção 1, arraste este arquivo junto com o original antes de preencher o resto.
       *[other] Primeiro responda às { $count } perguntas da planilha Perguntas. Se alguma resposta não for a opção 1, arraste este arquivo junto com o original antes de preencher o resto.
    }
draft-answer =
    { $count ->
        [one] Responda à pergunta da planilha Perguntas. Isso pode bastar.
       *[other] Responda às { $count } perguntas da planilha Perguntas. Isso pode bastar.
    }
draft-choose = O ensala não reconheceu o seu horário. Na planilha Leitura, escolha em Lida como o que é cada coluna.
draft-needed = Ele precisa ao menos de Disciplina (código) e de Dia, Início e Fim (ou Horário 1). Deixe em branco as colunas que não importam.
draft-drop-again = Salve e arraste este arquivo sobre o ensala. As suas planilhas estão nele.
draft-meanwhile = Também neste arquivo
draft-fault = Confira esta linha e apague o “?”, se houver. No original, { $cell }: { $why }
draft-beside-original = “{ $file }” foi arrastado junto com um horário, e dele só valeram as planilhas Perguntas, Significados e Leitura. Para usar os lugares e alunos preenchidos, arraste-o sozinho.
instructions =
    1. Em Salas, escreva uma sala por linha, com os lugares. Separe os recursos por vírgula. Duas salas que podem ser unidas ganham uma terceira linha, com os dois nomes e uma barra: 101/102.
    2. Em Turmas, escreva uma linha por aula semanal: código, turma, inscritos, dia, início e fim. Exemplo: MAT101, 1, 45, Terça, 08:10, 09:50. Repita o código e a turma em cada aula da mesma turma.
    3. As outras colunas são opcionais. Sala obriga uma sala. Sala atual só serve para comparar. Período, Semanas e as datas permitem que turmas que nunca se encontram dividam a sala. Junto com indica as turmas que assistem à mesma aula. Campus e Reservada para limitam aonde a turma pode ir.
    4. Bloqueios fecha uma sala em um horário, ou a semana toda se você escrever só a sala. Com data de início e de fim, fecha só nesses dias. Datas sem sala são feriado.
    5. Eventos dá sala a uma defesa, palestra ou prova, em uma data. Para uma prova, escolha Sim em Prova e escreva a disciplina. Docentes diz o que todas as salas de um docente precisam ter. Essas abas, Preferências e Parâmetros podem ficar como estão.
    6. Salve e arraste este arquivo sobre o ensala. O resultado é um arquivo novo, na mesma pasta; este não é alterado.

## The page: what a change would do, or why it cannot

page-offer-here = Está aqui agora.
page-offer-free = Livre.
page-offer-swap = Permuta com { $classes }.
page-offer-displace = { $classes } teria de sair dela.
page-offer-pinned = A sala { $room } tem { $class } fixada em { $slot }. Desafixe-a antes.
page-room-fault = A sala { $room } { $faults }.
page-more-changes =
    { $count ->
        [one] Uma troca de sala a mais.
       *[other] { $count } trocas de sala a mais.
    }
page-fewer-changes =
    { $count ->
        [one] Uma troca de sala a menos.
       *[other] { $count } trocas de sala a menos.
    }
page-not-applied = Não foi possível escrever esta mudança nas suas planilhas, e nada foi alterado. Baixe a planilha e faça a mudança nela.
page-pinned-elsewhere = Esta sala está fixada por { $cell }, que a página não altera. Apague isso na planilha.
page-no-intranet = A página não grava os arquivos da intranet. Baixe a planilha e arraste-a sobre o programa ensala.
page-no-calendars = A página não escreve os calendários. Baixe a planilha e arraste-a sobre o programa ensala.
page-stopped-early = Parou antes de haver uma alocação
page-insist = Usar assim mesmo
page-displaced-goes-elsewhere = Quem sai vai para outra sala, se houver. Se não, fica sem sala.
page-take-room = Tirar a sala
page-way-time = Mudar o horário para { $slot }, na sala { $room }
page-meeting = { $class }, { $slot }
page-no-time = Escolha um dia, e um fim que venha depois do início.
page-no-date = Escolha uma data, com o ano completo.
page-two-shifts = Uma aula precisa começar e terminar no mesmo turno.
page-no-students = Uma turma sem alunos não precisa de sala. Em vez disso, cancele a turma.
page-class-incomplete = Uma turma nova precisa de um código e de pelo menos um horário.
page-class-exists = Já existe a turma { $class }. Dê outro código à nova.
page-has-own-dates = Esta aula tem uma lista de datas, que fixam o dia dela. Cancele a turma e inclua-a no outro dia, ou mude as datas na planilha.
page-class-meets-then = { $class } já tem aula em { $slot }. Escolha outro horário.
page-event-unnamed = Dê um nome ao evento.
page-closure-never = Nenhum desses dias cai entre essas datas.
page-dates-reversed = A última data vem antes da primeira.
page-seats-unknown = lugares desconhecidos
page-free-but-unmeasured = Não se sabem os lugares de { $count } delas: confira se todos cabem.
page-closure-meets-pins = Há aulas fixadas na sala { $room } nesse horário: { $classes }. Sem desafixar, elas não podem ir para outra sala.
page-release-and-close = Desafixar e bloquear a sala
page-bad-value = { $name }: { $why }
page-named-value = { $name } = { $value }
page-unread = { $class }, { $when }. { $cell }: { $why }
page-every-room = Todas as salas
page-every-day = todos os dias
page-all-day-long = o dia todo
page-days-and-hours = { $days }, { $hours }
page-week-of = semana de { $first } a { $last }
page-only-this-date = só nesta data
page-no-lessons-then = Não há nenhuma aula nessa data.
page-week-as-read = Aulas: { $meetings }. Turmas: { $classes }. Salas: { $rooms }.
page-empty-seats = Lugares vazios
page-empty =
    { $count ->
        [one] { $count } vazio
       *[other] { $count } vazios
    }
page-more-misfits =
    { $count ->
        [one] Mais uma aula está em sala que não serve: veja os avisos.
       *[other] Mais { $count } aulas estão em salas que não servem: veja os avisos.
    }
page-open-questions =
    { $count ->
        [one] Há uma pergunta em aberto, e a resposta pode mudar a alocação.
       *[other] Há { $count } perguntas em aberto, e as respostas podem mudar a alocação.
    }
page-gaps =
    { $count ->
        [one] Um valor falta ou não foi entendido.
       *[other] { $count } valores faltam ou não foram entendidos.
    }
page-free-rooms =
    { $count ->
        [0] Nenhuma sala livre para { $people } em { $slot }, { $date }.
        [one] Uma sala livre para { $people } em { $slot }, { $date }.
       *[other] { $count } salas livres para { $people } em { $slot }, { $date }.
    }

## The page: what staff did

page-did-pin = Fixada na sala { $room }: { $what }.
page-did-unpin = Desafixada: { $what }.
page-did-rearrange = As aulas não fixadas foram rearrumadas.
page-did-weigh = Rearrumado com os pesos. { $values }
page-did-start-over = Alocado do zero. { $values }
page-did-resize = { $class }: de { $from } para { $to } alunos.
page-did-size = { $class }: { $to } alunos.
page-did-need-lab = { $class } precisa de laboratório em { $slot }.
page-did-need-no-lab = { $class } não precisa mais de laboratório em { $slot }.
page-did-need = { $class } precisa de: { $resources }.
page-did-need-nothing = { $class } não precisa mais de nenhum recurso.
page-did-retime = { $class }: de { $from } para { $to }.
page-did-add = Turma nova { $class }, de { $count }: { $slots }.
page-did-cancel = A turma { $class } foi cancelada.
page-did-seats = Lugares da sala { $room }: { $count }.
page-did-close = Sala { $room } bloqueada: { $when }.
page-did-reopen = Desbloqueada: { $rooms } ({ $when }).
page-did-book = Reservado: { $name }, { $date }, { $hours }, na sala { $room }.
page-did-unbook = Cancelado: { $name }, { $dates }.
page-did-choose = “{ $column }” passou a ser lida como: { $meaning }.
page-did-fill-sizes = Tamanhos de turma preenchidos: { $count }.
page-did-fill-seats = Salas com os lugares preenchidos: { $count }.
page-did-explain = Valores explicados: { $values }.
page-did-keep = As salas de hoje foram mantidas.
page-did-add-file = Arquivo acrescentado: { $file }.
page-did-remove-file = Arquivo retirado, com o que havia sido alterado nele: { $file }.
page-did-update = Atualizado com { $files }.
page-did-open = Recomeçado com { $files }.

## The page: its screens

page-other-language = English
page-tagline = Uma sala para cada aula
page-lead = Entregue ao ensala o horário que você já tem. Ele escolhe as salas, mostra a semana e deixa você ajustar à mão.
page-drop = Solte a sua planilha aqui
page-drop-here = Solte para abrir
page-formats = Excel, OpenDocument ou CSV. Se as salas estão em outro arquivo, traga-o também, junto ou depois.
page-choose = Escolher arquivos
page-open = Começar com outros arquivos
page-no-file = Sem planilha à mão?
page-sample = Ver o exemplo
page-sample-file = exemplo.xlsx
page-template = Baixar o modelo
page-private = Os seus dados nunca saem deste computador. A página funciona sem internet.
page-reading = Lendo…
page-saving = Preparando a planilha…
page-solving = Procurando a melhor alocação…
page-stop = Parar e ficar com a melhor
page-unreadable = Não foi possível abrir. Se é uma pasta, selecione os arquivos de dentro dela e solte-os aqui.
page-crashed = A página falhou nesta tarefa, e nada foi alterado. O arquivo pode estar danificado ou ser grande demais para o navegador: tente com o programa ensala.
page-leave = As suas mudanças ainda não foram baixadas, e serão perdidas.
page-almost = Quase lá: falta alguma coisa
page-unusable = Ainda não dá para alocar
page-allocate = Alocar
page-download-draft = Baixar a planilha a completar
page-reading-title = Como as suas colunas foram lidas
page-reading-how = Sobre cada coluna está como ela foi lida. Se alguma estiver errada, clique nela.
page-confirm = Está certa
page-download = Baixar a planilha
page-downloaded = Planilha baixada:
page-undo = Desfazer
page-redo = Refazer
page-close = Fechar
page-more = Mostrar mais
page-search = Turma, docente, curso ou sala
page-found = Aulas encontradas
page-nothing-found = Nenhuma sala tem o que você procura.
page-rearrange = Rearrumar o resto
page-rearrange-how = Mantém as aulas fixadas onde estão e muda poucas das outras.
page-legend-pinned = fixada
page-legend-moved = mudou de sala
page-picked = A aula escolhida
page-move-here = Mover para cá
page-pin = Fixar aqui
page-unpin = Desafixar
page-whole-class = Mover todas as aulas da turma
page-can-go = Para onde pode ir
page-nowhere = Nenhuma outra sala que sirva está livre ou pode ser permutada.
page-can-displace = Só tirando a sala de outra
page-cannot-go = Para onde não pode ir
page-none-unplaced = Nenhuma aula está sem sala.
page-no-moves = Ninguém mudou de sala no último passo.
page-no-notices = Não há avisos.
page-help = Para ajustar à mão
page-help-pick = Clique em uma aula para ver aonde ela pode ir, ou para editá-la. Clique em uma sala para ver a semana dela.
page-help-move = Arraste-a para outra sala, ou escolha uma na lista. Ela fica fixada.
page-help-rearrange = “Rearrumar o resto” ajeita as outras em volta das que você fixou.
page-help-download = Baixe a planilha para arquivar ou enviar.
page-help-keys = No teclado: Tab até a grade, setas entre as aulas, Enter escolhe, Esc larga, Ctrl+Z desfaz.
page-close-room = Bloquear a sala
page-closure-how = Sem datas, a sala fica bloqueada toda semana. As aulas dela vão para outras, de vez ou só nessas datas.
page-days = Dias
page-reopen = Desbloquear
page-weights = Pesos
page-weights-how = As aulas fixadas ficam onde estão.
page-apply-few = Aplicar com poucas mudanças
page-apply-afresh = Aplicar e começar do zero
page-changing = Aplicando…
page-planning = Calculando o planejamento. Em um campus inteiro, pode levar todo o tempo limite.
page-replace-kept = Este navegador guarda outro trabalho, com mudanças que não foram baixadas. Os novos arquivos vão tomar o lugar dele.
page-go-on = Seguir assim mesmo
page-are-you-sure = Tem certeza?
page-leave-as-is = Deixar como está
page-files = Arquivos
page-add-file = Acrescentar arquivo
page-newer-file = Atualizar com arquivo mais novo
page-remove = Retirar
page-kept = Guardado neste navegador
page-kept-how = Os arquivos e as suas mudanças ficam guardados neste navegador, e quem o usar pode abri-los. Em computador compartilhado, baixe a planilha e depois mande esquecê-los.
page-not-kept = Este trabalho não está guardado no navegador. Baixe a planilha antes de fechar a página.
page-kept-here = Este navegador guardou o seu trabalho em
page-continue = Continuar
page-forget = Esquecer
page-newer-title = O que o arquivo mais novo muda
page-not-newer = Juntar aos meus arquivos
page-if-not-newer = Se não é atualização:
page-not-newer-how = Lê o arquivo ao lado dos outros, como mais um.
page-open-instead = Abrir só este arquivo
page-is-result = Esta planilha foi escrita pelo ensala, e traz um horário inteiro. Ela será aberta no lugar dos arquivos atuais, e Desfazer os traz de volta.
page-file-goes = O que você alterou nesse arquivo, nesta página, sai junto com ele. Desfazer traz tudo de volta.
page-apply = Aplicar
page-before-board = Antes do quadro
page-to-board = Ir para o quadro
page-see-sheet = Ver na planilha
page-sheet-unread = Nenhuma tabela foi lida nesta aba. Se houver uma, escolha a linha dos títulos.
page-sheet-is-grid = Esta aba foi lida como uma grade. As aulas dela foram passadas para uma lista, que está entre as abas acima.
page-students = Alunos
page-class = Turma
page-titles = Linha dos títulos
page-skip = Pular
page-taken = É como está lido agora
page-keep = Manter as salas de hoje
page-keep-how = Nada a digitar. Só os choques são consertados, e as turmas sem sala são alocadas.
page-paste-how = Digite o que falta, ou cole de uma planilha: uma coluna preenche para baixo, e duas são casadas pelo nome.
page-paste-strangers = Estes nomes colados não estão na lista, e ficaram de fora:
page-fill-seats = Lugares de cada sala
page-fill-sizes = Alunos de cada turma
page-fill-values = O que estes valores significam
page-another-room = Outra sala
page-use-typed = Usar estes dados
page-resulting-week = A semana que resulta.
page-by-day = Dia
page-by-week = Semana
page-usual-week = Semana normal
page-print = Imprimir
page-see-week = Ver a semana
page-week-of-whom = Semana de:
page-whose-week = Semana de quem
page-narrow = Procurar pelo nome
page-nobody = Nada encontrado
page-change-seats = Alterar os lugares
page-seats-how = Quem não couber mais vai para outra sala.
page-save = Salvar
page-edit = Editar
page-edit-how = Os alunos e os recursos valem para a turma toda. O horário e o laboratório, só para esta aula.
page-needs = Precisa de
page-cancel-class = Cancelar a turma
page-new-class = Nova turma
page-add-class = Incluir e achar sala
page-another-time = Outro horário
page-free-room = Sala livre
page-find = Procurar
page-event-name = Nome do evento
page-book = Reservar
page-unbook = Cancelar
page-nearest = As mais próximas, das que não servem
page-ways = Sugestões: um clique resolve
page-changes = Alterações
page-deeds = Desde que os arquivos foram abertos
page-no-deeds = Você ainda não alterou nada.
page-moved-last = Mudaram de sala no último passo
page-moved-earlier = Mudaram de sala antes
page-from-date = De
page-until-date = Até
page-all-day = O dia todo
page-closed-now = Bloqueios atuais
page-cost-now = A alocação procurada é a de menor custo. Com estes pesos, a atual custa
